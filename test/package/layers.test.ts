import { spawnSync } from 'node:child_process'
import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createProject, ROOT } from '../support/project.js'

const RUNTIME = 'packages/runtime/src'
const BUILD = 'packages/unplugin-ecore/src'

const ALLOWED = {
  [`${RUNTIME}/core/low.ts`]: 'export const low = 1',
  [`${RUNTIME}/objects/high.ts`]: "export { low } from '../core/low.js'",
  [`${RUNTIME}/index.ts`]: "export const load = () => import('./objects/high.js')",
  [`${BUILD}/plugin/high.ts`]: "export { low } from '#runtime/core/low'",
  [`${BUILD}/compiler/text.ts`]: `export const code = "import('../plugin/high.js')"`,
}

const AGAINST_THE_ORDER = [
  [`${RUNTIME}/common/static.ts`, "import '../objects/high.js'", 'common may not import objects'],
  [`${RUNTIME}/common/dynamic.ts`, "await import('../objects/high.js')", 'common may not import objects'],
  [`${RUNTIME}/common/type.ts`, "export type T = typeof import('../objects/high.js')", 'common may not import objects'],
  [`${RUNTIME}/ocl/peer.ts`, "export * from '../documents/any.js'", 'ocl may not import documents'],
  [`${RUNTIME}/documents/saving/nested.ts`, "import '../sets/any.js'", 'saving may not import sets'],
  [`${RUNTIME}/unlisted/any.ts`, "import '../core/low.js'", 'unlisted may not import core'],
  [`${RUNTIME}/core/package.ts`, "import 'vue'", 'core may import no package'],
  [`${RUNTIME}/hot/by-path.ts`, "import '../../../unplugin-ecore/src/plugin/high.js'", 'no file outside itself'],
  [`${RUNTIME}/hot/by-name.ts`, "await import('unplugin-ecore/api')", 'may not import the build half'],
  [`${BUILD}/project/static.ts`, "import '../plugin/high.js'", 'project may not import plugin'],
  [`${BUILD}/project/dynamic.ts`, "await import('../plugin/high.js')", 'project may not import plugin'],
  [`${BUILD}/compiler/read/phase.ts`, "import '../resolve/any.js'", 'read may not import resolve'],
  [`${BUILD}/compiler/ocl/parse/phase.ts`, "import '../typecheck/any.js'", 'parse may not import typecheck'],
  [`${BUILD}/project/by-path.ts`, "import '../../../runtime/src/core/low.js'", 'Import it as #runtime/PATH'],
]

const CYCLE = {
  [`${BUILD}/command/a.ts`]: "import './b.js'\nexport type A = 1",
  [`${BUILD}/command/b.ts`]: "await import('./c.js')",
  [`${BUILD}/command/c.ts`]: "export type { A } from './a.js'",
}

let diagnostics
const reportsOn = (file) =>
  diagnostics.filter(({ filename }) => filename === file).map(({ code, message }) => `${code} ${message}`)

const cleanUps = []
afterAll(() => cleanUps.forEach((cleanUp) => cleanUp()))
beforeAll(() => {
  const files = { ...ALLOWED, ...Object.fromEntries(AGAINST_THE_ORDER), ...CYCLE }
  const config = { '.oxlintrc.json': readFileSync(join(ROOT, '.oxlintrc.json')) }
  const project = createProject({ ...files, ...config }, (cleanUp) => cleanUps.push(cleanUp))
  symlinkSync(join(ROOT, 'scripts'), project.path('scripts'), 'junction')
  const oxlint = [join(ROOT, 'node_modules/oxlint/bin/oxlint'), '--format=json', 'packages']
  diagnostics = JSON.parse(
    spawnSync(process.execPath, oxlint, { cwd: project.root, encoding: 'utf8' }).stdout,
  ).diagnostics
})

test('the linter accepts imports of lower layers', () => {
  expect(Object.keys(ALLOWED).flatMap(reportsOn)).toEqual([])
})

test.each(AGAINST_THE_ORDER)('the linter rejects %s: %s', (file, _code, message) => {
  expect(reportsOn(file)).toEqual([expect.stringMatching(new RegExp(`^layers\\(order\\) .*${message}`))])
})

test('the linter rejects a cycle of files within a folder, through a dynamic import and a type', () => {
  for (const file of Object.keys(CYCLE)) expect(reportsOn(file)).toEqual([expect.stringContaining('layers(no-cycle)')])
  expect(reportsOn(`${BUILD}/command/a.ts`)[0]).toMatch(/a\.ts -> \S+b\.ts -> \S+c\.ts -> \S+a\.ts/)
})
