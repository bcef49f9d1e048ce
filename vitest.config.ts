import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'
import ecore from './dist/unplugin-ecore/src/vite.js'

const INSTALLED = ['test/installed/**/*.test.ts']
// These make their models anew in each test, so they can share a process, and load the compiler and bundlers once.
const BUILD_TIME = [
  'packages/unplugin-ecore/test/**/*.test.ts',
  'test/{examples,hot,imported,package,plugin,transform,xml}/*.test.ts',
]
const ALL = ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts']

// Tests use the built package, as users do: run `npm run build` after a change to the source.
export default defineConfig({
  plugins: [ecore({ dts: false })],
  test: {
    projects: [
      { extends: true, test: { name: 'build-time', include: BUILD_TIME, isolate: false } },
      // These depend on the network, and on the file watchers of other tools.
      {
        extends: true,
        test: { name: 'installed', include: INSTALLED, retry: 1, testTimeout: 900_000, hookTimeout: 900_000 },
      },
      {
        extends: true,
        test: { name: 'run-time', include: ALL, exclude: ['**/node_modules/**', ...BUILD_TIME, ...INSTALLED] },
      },
    ],
    // Many tests wait for a watcher or a browser, and leave their core to another.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    setupFiles: ['./test/support/environment.ts'],
    reporters: ['default', './test/support/summary-reporter.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    server: { deps: { external: [/\/dist\/(runtime|unplugin-ecore)\/src\//] } },
  },
})
