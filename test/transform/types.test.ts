import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { bundle, createProject, ROOT, typeErrors } from '../support/project.js'
import { slowUnlessMain } from '../support/slow.js'

const COMPILERS = ['typescript', 'typescript-6', 'typescript-5']
const STRICTEST = { noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true, skipLibCheck: false }

/** A project with the files of these folders, and the declarations of their models. */
async function projectOf(...folders) {
  const paths = folders.flatMap((folder) =>
    readdirSync(join(ROOT, folder)).map((file) => [file, join(ROOT, folder, file)]),
  )
  const files = Object.fromEntries(
    paths.filter(([file]) => !file.includes('.d.')).map(([file, path]) => [file, readFileSync(path)]),
  )
  const project = createProject(files)
  const models = Object.keys(files).filter((file) => file.endsWith('.ecore'))
  await bundle(project, models.map((file) => `import './${file}'`).join('\n'))
  return project
}

for (const compiler of COMPILERS)
  test(`${compiler} takes sound rules, and refuses each line marked wrong`, slowUnlessMain(compiler), async () => {
    const project = await projectOf('test/transform/fixtures', 'packages/runtime/test/transform/fixtures')
    const lines = project.read('rules.ts').split('\n')
    const marked = lines.filter((line) => line.endsWith('// wrong'))
    const errors = typeErrors(project, ['rules.ts'], STRICTEST, compiler)
    const refused = errors.map((error) => lines[/^rules\.ts\((\d+)/.exec(error)?.[1] - 1] ?? error)
    expect([...new Set(refused)], errors.join('\n')).toEqual(marked)
    // A misspelt feature in a task is one error, not a complaint about the overload without `select`.
    const typo = lines.findIndex((line) => line.startsWith('task({ select: File, file: (self) => self.label')) + 1
    expect(errors.filter((error) => error.startsWith(`rules.ts(${typo},`))).toEqual([
      expect.stringContaining("Property 'label' does not exist on type 'File'"),
    ])
  })

test('the examples are strictly typed', async () => {
  const project = await projectOf('playground/examples')
  const sources = readdirSync(project.root).filter((file) => /^[\w-]+\.ts$/.test(file))
  expect(sources).toContain('chain.ts')
  expect(typeErrors(project, sources, { ...STRICTEST, noUnusedLocals: true })).toEqual([])
})
