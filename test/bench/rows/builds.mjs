// Whole processes but for watch mode, by the clock on the wall, since esbuild works in a process of its own.
import { context } from 'esbuild'
import { execFileSync } from 'node:child_process'
import { appendFileSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import ecore from 'unplugin-ecore/esbuild'
import { compare } from '../harness/child.mjs'
import { benchPath, scratchPath, sharedPath, writeScratch } from '../harness/project.mjs'

const UML = 'uml/org.eclipse.uml2.uml/model/UML.ecore'
const NO_CORPUS = 'needs ../shared/corpus'
let edits = 0

function node(...parameters) {
  const start = performance.now()
  const output = execFileSync(process.execPath, parameters, { cwd: benchPath('../..'), encoding: 'utf8' })
  return { time: performance.now() - start, output }
}

const importTsMorph = () => node('--input-type=module', '--eval', `import 'ts-morph'`).time
const build = (entry) => node(benchPath('workloads/build.mjs'), scratchPath(''), entry)

/** Copies a folder of the corpus, and returns a module that imports the given models. */
function appOn(folder, models) {
  const copy = scratchPath(folder)
  cpSync(sharedPath(`corpus/${folder}`), copy, { recursive: true })
  execFileSync('chmod', ['-R', 'u+w', copy])
  const entry = writeScratch(`${folder}.js`, '')
  for (const [index, model] of models.entries()) appendFileSync(entry, `export * as m${index} from './${model}'\n`)
  build(entry)
  return entry
}

/** Adds a class, so that the code and the declarations both change. */
function edit(model) {
  const added = `<eClassifiers xsi:type="ecore:EClass" name="Added${edits++}"/>`
  const text = readFileSync(scratchPath(model), 'latin1')
  writeFileSync(scratchPath(model), text.replace('</ecore:EPackage>', `${added}$&`), 'latin1')
}

const onUml = (measure) => () => (sharedPath('corpus') ? measure(appOn('uml', [UML])) : NO_CORPUS)

const buildCold = (entry) => (rmSync(scratchPath('node_modules/.cache'), { recursive: true }), build(entry).time)
const inNewProcess = (entry, change) =>
  compare(
    () => (change(), build(entry).time),
    () => buildCold(entry),
  )

async function whileWatching(entry, change) {
  const options = { absWorkingDir: scratchPath(''), entryPoints: [entry], bundle: true, format: 'esm', outdir: 'out' }
  const watcher = await context({ ...options, logLevel: 'error', plugins: [ecore()] })
  const rebuild = async () => {
    change()
    const start = performance.now()
    await watcher.rebuild()
    return performance.now() - start
  }
  try {
    // The first edit loads the compiler.
    await rebuild()
    return await compare(rebuild, () => buildCold(entry))
  } finally {
    await watcher.dispose()
  }
}

function afterEditingCapella(name, measure = inNewProcess) {
  if (!sharedPath('corpus')) return NO_CORPUS
  const models = readdirSync(sharedPath('corpus/capella'), { recursive: true })
    .filter((file) => file.endsWith('.ecore'))
    .map((file) => `capella/${file}`)
  return measure(appOn('capella', models), () => edit(models.find((model) => model.endsWith(`/${name}`))))
}

const againstImport = { unit: 'ms', baselineName: 'importing ts-morph' }
const againstCold = { unit: 'ms', baselineName: 'all 19 files' }

export default [
  {
    name: 'UML.ecore without a cache',
    ...againstImport,
    measure: onUml((entry) => compare(() => buildCold(entry), importTsMorph)),
  },
  {
    name: 'UML.ecore after an edit',
    ...againstImport,
    atMost: 4,
    measure: onUml((entry) => compare(() => (edit(UML), build(entry).time), importTsMorph)),
  },
  {
    name: 'UML.ecore after an edit, memory',
    unit: 'MB',
    atMost: 600,
    measure: onUml((entry) => (edit(UML), { subject: Number(build(entry).output) })),
  },
  {
    name: 'UML.ecore unchanged',
    ...againstImport,
    atMost: 0.75,
    measure: onUml((entry) => compare(() => build(entry).time, importTsMorph)),
  },
  {
    name: 'Capella after editing a file that none refers to',
    ...againstCold,
    measure: () => afterEditingCapella('libraries.ecore'),
  },
  {
    name: 'Capella after editing one of 13 files in a cycle',
    ...againstCold,
    atMost: 0.35,
    measure: () => afterEditingCapella('EPBSArchitecture.ecore'),
  },
  {
    name: 'Capella after that edit, in watch mode',
    ...againstCold,
    atMost: 0.35,
    measure: () => afterEditingCapella('EPBSArchitecture.ecore', whileWatching),
  },
]
