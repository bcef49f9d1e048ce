/** The options of a test or suite that `npm test` leaves to `npm run test:slow`. Whole files are listed in vitest.config.ts. */
export const SLOW = { tags: ['slow'] }

/** Of the tools that tests run through in turn, `npm test` takes one bundler and one version of TypeScript. */
export const slowUnlessMain = (tool) => (['vite', 'typescript'].includes(tool) ? {} : SLOW)

/** Keeps what needs Chromium or Java out of `npm test`. */
export function expectSlow({ task }, tool) {
  if (!task.file.projectName.startsWith('slow-'))
    throw new Error(`This test needs ${tool}, so give it the options SLOW`)
}
