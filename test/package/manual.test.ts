import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { bundle, createProject, ROOT, typeErrors } from '../support/project.js'

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
const read = (page) => readFileSync(join(ROOT, page), 'utf8')

test('each TypeScript sample compiles, but for the lines that say they do not', async () => {
  const samples = PAGES.flatMap((page) =>
    [...read(page).matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code], index) => [
      `${page.replace(/\W/g, '-')}-${index + 1}.ts`,
      `${code.replace(/^.*\/\/ type error.*$/gm, '// @ts-expect-error\n$&')}export {}\n`,
    ]),
  )
  expect(samples.length).toBeGreaterThan(20)
  const project = createProject(Object.fromEntries(samples))
  cpSync(join(ROOT, 'playground/src/casino.ecore'), project.path('casino.ecore'))
  cpSync(join(ROOT, 'playground/src/royale.xmi'), project.path('royale.xmi'))
  const tools = {
    '.': ['@types', 'esbuild', 'prettier', 'vite', 'vitest'],
    test: ['@rspack', 'rolldown', 'rollup', 'webpack'],
    'packages/runtime': ['vue'],
  }
  for (const [folder, names] of Object.entries(tools))
    for (const name of names)
      symlinkSync(join(ROOT, folder, 'node_modules', name), project.path(`node_modules/${name}`), 'junction')
  await bundle(project, `import './casino.ecore'\nimport './royale.xmi'`)
  const options = { module: 'esnext', moduleResolution: 'bundler', types: ['node'], skipLibCheck: true }
  expect(
    typeErrors(
      project,
      samples.map(([name]) => name),
      options,
    ),
  ).toEqual([])
})

test('each link leads to a file and a heading, and the README lists each page', () => {
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = PAGES.flatMap((page) =>
    [
      ...read(page)
        .replace(/^```[^]*?^```|`.*?`/gm, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page}: ${link}`
    }),
  )
  expect(broken).toEqual([])
  expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([])
})
