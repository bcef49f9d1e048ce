import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { compare, inChild } from '../harness/child.mjs'
import { benchPath, scratchPath, writeScratch } from '../harness/project.mjs'

const [PLUGINS, FOLDERS, FILES] = [200, 50, 10]
let isWritten = false

/** 200 plug-ins, each with its descriptions, a metamodel, and 500 Java files in 50 folders. */
function repository() {
  const model = readFileSync(benchPath('fixtures/forum.ecore'), 'utf8')
  const write = (path, content) => writeScratch(`repository/${path}`, content)
  for (let plugin = 0; !isWritten && plugin < PLUGINS; plugin++) {
    const name = `org.example.p${plugin}`
    write(`${name}/.project`, `<projectDescription><name>${name}</name></projectDescription>`)
    write(`${name}/META-INF/MANIFEST.MF`, `Bundle-SymbolicName: ${name}\n`)
    write(`${name}/plugin.xml`, '<plugin><extension point="org.eclipse.ui.views"><view id="a"/></extension></plugin>')
    write(`${name}/model/a.ecore`, model.replace(/nsURI="[^"]*"/, `nsURI="urn:${plugin || 'base'}"`))
    for (let index = 0; index < FOLDERS; index++) {
      const folder = scratchPath(`repository/${name}/src/package${index}`)
      mkdirSync(folder, { recursive: true })
      for (let file = 0; file < FILES; file++) writeFileSync(`${folder}/Class${file}.java`, '')
    }
  }
  isWritten = true
  write('.git/HEAD', '')
  write('.gitignore', 'bin/\ntarget/\n*.class\n')
  write('plain.ecore', model)
  return scratchPath('repository')
}

function versus([subject, ...subjectOptions], [baseline, ...baselineOptions]) {
  const [root, workload] = [repository(), benchPath('workloads/workspace.mjs')]
  return compare(
    () => inChild(workload, subject, root, ...subjectOptions),
    () => inChild(workload, baseline, root, ...baselineOptions),
  )
}

const againstListing = { unit: 'ms', baselineName: 'listing them' }

export default [
  {
    name: 'A model that needs no search, among 100,000 files',
    unit: 'ms',
    baselineName: 'with no workspace',
    atMost: 1.1,
    measure: () => versus(['checkPlainModel', true], ['checkPlainModel', false]),
  },
  { name: 'A search among 100,000 files', ...againstListing, atMost: 3, measure: () => versus(['search'], ['list']) },
  {
    name: 'The same answer after an edit in watch mode',
    ...againstListing,
    atMost: 0.25,
    measure: () => versus(['searchAgain'], ['list']),
  },
]
