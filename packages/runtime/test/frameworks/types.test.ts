import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { bundle, createProject, ROOT, typeErrors } from '../../../../test/support/project.ts'

const read = (path) => readFileSync(new URL(path, import.meta.url))

test("the bindings are typed, and a list can be assigned through Vue's reactive()", async () => {
  const project = createProject({
    'library.ecore': read('../objects/fixtures/library.ecore'),
    'usage.ts': read('fixtures/usage.ts'),
  })
  symlinkSync(join(ROOT, 'node_modules/vue'), project.path('node_modules/vue'), 'junction')
  await bundle(project, `import './library.ecore'`)
  for (const typescript of ['typescript', 'typescript-5'])
    expect(typeErrors(project, ['usage.ts'], { skipLibCheck: true }, typescript)).toEqual([])
})
