import { isOfEcore } from '../documents/dialect.js'
import type { Resource } from '../documents/resource.js'
import { fileUri } from '../documents/sets/file-system.js'
import { unescapeUri, uriKey } from '../common/uri.js'
import { saveJson } from '../formats/json/format.js'
import { saveXmi } from '../formats/xmi/format.js'
import { declaredAsUtf8 } from '../formats/xml/patching/document-draft.js'
import { hasFiles, nodeModule } from '../common/files.js'
import { addFile, normalizePath } from './text/output-folder.js'
import type { ChainStep } from './run/runnable.js'
import { EMPTY } from './text/snippet.js'

/** A step of a chain that saves models. */
export interface Save<Name extends string = string> {
  readonly paths: { readonly [N in Name]: string }
}

/** A step that saves models of a chain, by name, to paths in the output folder. `.json` is JSON; all else is XMI. */
export function save<Name extends string>(paths: { readonly [N in Name]: string }): Save<Name> {
  if (typeof paths !== 'object' || !paths)
    throw new TypeError("save() takes a path for each model, as in save({ graph: 'graph.xmi' })")
  Object.values<string>(paths).forEach(normalizePath)
  return { paths }
}

export function savingStep({ paths }: Save): ChainStep {
  return { ...stepFor(Object.keys(paths), (name) => paths[name]!), saves: Object.values(paths).map(normalizePath) }
}

/** Saves a model that came from a file under that file's name, and any other under its own. */
export function savingByDefaultPaths(names: readonly string[]): ChainStep {
  const step = stepFor(names, (name, { uri, contents }) => {
    return unescapeUri(uri?.split('/').at(-1) ?? '') || `${name}.${isOfEcore(contents[0]) ? 'ecore' : 'xmi'}`
  })
  return {
    ...step,
    execute(models, run, whole) {
      const text = step.execute(models, run, whole)
      refuseReplacingInputs(models, whole.inputs)
      return text
    },
  }
}

/** The user did not choose a default path, so it must not overwrite the file of an input. */
function refuseReplacingInputs(outputs: ReadonlyMap<string, Resource>, inputs: ReadonlyMap<string, Resource>): void {
  for (const [name, output] of outputs)
    for (const [inputName, input] of inputs)
      if (input !== output && input.uri !== undefined && uriKey(input.uri) === uriKey(output.uri!))
        throw new Error(
          `The output '${name}' would replace the input '${inputName}' at ${input.uri}. Choose another folder, or name its path with save() in a chain.`,
        )
}

function stepFor(names: readonly string[], pathOf: (name: string, model: Resource) => string): ChainStep {
  return {
    inputs: Object.fromEntries(names.map((name) => [name, undefined])),
    outputs: {},
    saves: [],
    execute(models, run, { out = '.' }) {
      const files = [...models].map(([name, model]) => ({ model, path: normalizePath(pathOf(name, model)) }))
      // All get their URIs first, since they may refer to each other.
      for (const { model, path } of files)
        model.uri = hasFiles() ? fileUri(nodeModule('path').resolve(out, path)) : path
      for (const { model, path } of files)
        addFile(run, path, /\.json$/i.test(path) ? saveJson(model) : declaredAsUtf8(saveXmi(model)), undefined, EMPTY)
      return ''
    },
  }
}
