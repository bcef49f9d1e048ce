import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript-6'
import { expect, test } from 'vitest'
import { bundle, createProject, ROOT } from '../support/project.js'

const MODEL = readFileSync(join(ROOT, 'test/bench/fixtures/forum.ecore'))

/** What an editor offers at the end of this source. */
function completionsOf(project, source) {
  project.write({ 'app.ts': source })
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [project.path('app.ts')],
    getScriptVersion: () => '1',
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(readFileSync(file, 'utf8')),
    getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, allowArbitraryExtensions: true, types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  })
  const options = { includeCompletionsWithInsertText: true }
  return service
    .getCompletionsAtPosition(project.path('app.ts'), source.length, options)
    .entries.map(({ name }) => name)
}

const generate = ({ root }) =>
  execFileSync(process.execPath, [join(ROOT, 'packages/unplugin-ecore/bin.js'), 'generate', '--out', '.'], {
    cwd: root,
  })

test.for([
  ['declarations', './forum.ecore', (project) => bundle(project, `import './forum.ecore'`)],
  ['the output of generate', './forum.js', generate],
])('with %s, completion offers the features of an object and no storage', async ([, specifier, write]) => {
  const project = createProject({ 'forum.ecore': MODEL })
  await write(project)
  const after = (code) => completionsOf(project, `import { Topic } from '${specifier}'; ${code}`)
  const features = ['author', 'followers', 'forum', 'replies', 'text', 'votes']
  expect(after('new Topic().').sort()).toEqual([...features, 'toJSON'].sort())
  expect(after('new Topic({ ').sort()).toEqual(features)
  expect(after('new Topic().replies.')).toContain('move')
  expect(after('new Topic().replies.')).not.toContain('$')
})
