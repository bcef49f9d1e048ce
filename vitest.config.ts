import { readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { globSync } from 'tinyglobby'
import { defineConfig } from 'vitest/config'

// Vite would bundle a static import, and with it the whole compiler, into the config.
const { default: ecore } = await import(new URL('dist/unplugin-ecore/src/vite.js', import.meta.url).href)

const ALL = ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts']
const INSTALLED = ['test/installed/**/*.test.ts']
const SLOW = [
  // These need Chromium or Java.
  'packages/runtime/test/frameworks/apps.test.ts',
  'packages/unplugin-ecore/test/compiler/corpus.test.ts',
  'test/examples/{java,mermaid}.test.ts',
  'test/persistence/{emf,schema-emf}.test.ts',
  'test/playground/*.test.ts',
  'test/plugin/hot-reload.test.ts',
  // These run older versions of TypeScript.
  'packages/runtime/test/frameworks/types.test.ts',
  'test/package/completion.test.ts',
  // These are long runs, on random or published input, of what other files test by example.
  'packages/runtime/test/persistence/{random-saving,round-trip}.test.ts',
  'packages/unplugin-ecore/test/{compiler/fuzz,compare/property,rules/published}.test.ts',
]
const BUILD_TIME = [
  'packages/unplugin-ecore/test/**/*.test.ts',
  'test/{examples,hot,imported,package,plugin,transform,xml}/*.test.ts',
]

const filesOf = (patterns, ignore) =>
  globSync(patterns, { cwd: import.meta.dirname, ignore: ['**/node_modules/**', ...INSTALLED, ...ignore] })
const withSlowCases = filesOf(ALL, SLOW).filter((file) =>
  readFileSync(new URL(file, import.meta.url), 'utf8').includes('/slow.js'),
)

const project = (name, include, options) => ({ extends: true, test: { name, include, ...options } })
// Files share a process, so that the compiler, the bundlers and the runtime are loaded and optimised once.
const quick = { isolate: false, tagsFilter: ['!slow'] }

// Tests use the built package, as users do: run `npm run build` after a change to the source.
export default defineConfig({
  plugins: [ecore({ dts: false })],
  test: {
    projects: [
      project('build-time', filesOf(BUILD_TIME, SLOW), quick),
      project('run-time', filesOf(ALL, [...BUILD_TIME, ...SLOW]), {
        ...quick,
        setupFiles: ['./test/support/fresh-fixtures.ts'],
      }),
      project('slow-files', SLOW),
      project('slow-cases', withSlowCases, { isolate: false, tagsFilter: ['slow'] }),
      // These depend on the network, and on the file watchers of other tools.
      project('slow-installed', INSTALLED, { retry: 1, testTimeout: 900_000, hookTimeout: 900_000 }),
    ],
    tags: [{ name: 'slow', description: 'Runs in npm run test:slow' }],
    // Many tests wait for a watcher or a browser, and leave their core to another.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    setupFiles: ['./test/support/environment.ts'],
    globalSetup: ['./test/support/bytecode.ts'],
    reporters: ['default', './test/support/summary-reporter.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    server: { deps: { external: [/\/dist\/(runtime|unplugin-ecore)\/src\//] } },
  },
})
