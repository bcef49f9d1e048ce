import { defineConfig } from 'vitest/config'
import ecore from './dist/unplugin-ecore/src/vite.js'

// Tests use the built package, as users do: run `npm run build` after a change to the source.
export default defineConfig({
  plugins: [ecore({ dts: false })],
  resolve: { alias: { '#runtime': `${import.meta.dirname}/packages/runtime/src/build-entries` } },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    setupFiles: ['./test/support/environment.ts'],
    reporters: ['default', './test/support/summary-reporter.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    server: { deps: { external: [/\/dist\/(runtime|unplugin-ecore)\/src\//] } },
  },
})
