import { dirname, relative } from 'node:path'
import { createProject, run, typeErrors } from '../../../../test/support/project.js'
import { analyze, emitDeclarations, emitTypeScript } from '../../src/compiler/index.js'

export const NO_SETTINGS = { uriMap: {}, dataTypes: {} }

export const STRICTEST = {
  noUnusedLocals: true,
  noUnusedParameters: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noImplicitOverride: true,
  erasableSyntaxOnly: true,
  verbatimModuleSyntax: true,
}

/** Analyses files that exist in memory only. The first is the entry. `inputs` lists the paths that were asked for. */
export function analyzeFiles(files, settings = {}) {
  const contents = new Map(Object.entries(files).map(([name, content]) => [`/models/${name}`, Buffer.from(content)]))
  const inputs = new Set()
  const readFile = (path) => (inputs.add(path), contents.get(path))
  const host = { readFile, realPath: (path) => path, isDirectory: () => false }
  const analysis = analyze([...contents.keys()][0], { ...NO_SETTINGS, ...settings }, host)
  // The search for manifests in the folders above a model is left out.
  return { ...analysis, inputs: [...inputs].filter((path) => !/(plugin\.xml|package\.json)$/.test(path)) }
}

export const analyzeText = (text, settings) => analyzeFiles({ 'model.ecore': text }, settings)
export const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code)

/** The exports of a model, with the runtime of the same bundle as `runtime`. */
export function load(text, files = {}, plugin = {}) {
  const entry = `export * from './model.ecore'; export { default } from './model.ecore'; export * as runtime from 'unplugin-ecore/runtime'`
  return run(createProject({ 'model.ecore': text, ...files }), entry, { plugin })
}

/** What the strictest `tsc` says of the declarations and the source of all models, and of the other `.ts` files. */
export async function typeCheck(files, settings = {}, typescript = 'typescript') {
  const project = createProject(files)
  const checked = Object.keys(files).filter((name) => name.endsWith('.ts'))
  for (const name of Object.keys(files).filter((one) => one.endsWith('.ecore'))) {
    const { entry, diagnostics } = analyze(project.path(name), { ...NO_SETTINGS, ...settings })
    if (!entry) throw new Error(`${name}: ${diagnostics.map(({ message }) => message).join('\n')}`)
    const importing = (suffix) => ({ specifierOf: (path) => `./${relative(dirname(entry.path), path)}${suffix}` })
    const outputs = {
      [name.replace(/\.ecore$/, '.d.ecore.ts')]: await emitDeclarations(entry, importing('')),
      [`${name}.source.ts`]: await emitTypeScript(entry, importing('.source.js')),
    }
    project.write(outputs)
    checked.push(...Object.keys(outputs))
  }
  return typeErrors(project, checked, STRICTEST, typescript)
}
