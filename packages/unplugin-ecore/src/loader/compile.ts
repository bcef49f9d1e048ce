// Compiles models for Node's loaders and for Jest, which run the code without bundling it.

import { pathToFileURL } from 'node:url'
import { NAME, ownFile } from '../common/installation.js'
import type { EmitOptions } from '../compiler/emit/options.js'
import type { CompiledModule, ModuleFormat } from '../hooks/compile-sync.js'
import { buildModule, withInlineMap, type ModuleTarget } from '../outputs/module.js'
import { Project } from '../project/project.js'

const project = new Project('.')

export async function compileModel(file: string, format: ModuleFormat): Promise<CompiledModule> {
  const build = await buildModule(project, file, targetFor(format))
  const { code, imports = [] } = build.output ?? {}
  return { code, imports, diagnostics: build.diagnostics, inputs: project.watchListOf(build).all }
}

/** The code imports the runtime of this copy of the package, wherever the model is. */
function targetFor(format: ModuleFormat): ModuleTarget<{ code: string; imports: string[] }> {
  const specifierFor = (file: string): string => (format === 'module' ? pathToFileURL(file).href : file)
  const collecting = async (emit: (specifiers: EmitOptions) => string | Promise<string>) => {
    const imports = new Set<string>()
    const module = await emit({
      specifierOf: (other) => (imports.add(other), specifierFor(other)),
      packageSpecifierOf: (subpath) => specifierFor(ownFile(`${NAME}/${subpath}`)),
    })
    return { code: format === 'module' ? module : await toCommonJs(module), imports: [...imports] }
  }
  return {
    key: `Node ${format} ${import.meta.url}`,
    emit: ({ emitJavaScript }, file) =>
      collecting((specifiers) => emitJavaScript(file, specifiers).then(withInlineMap)),
    emitDocument: ({ emitModule }, document) => collecting((specifiers) => emitModule(document, specifiers).code),
  }
}

async function toCommonJs(module: string): Promise<string> {
  const { transform } = await import('esbuild')
  // A document has no source map, and a generated one would repeat all its data.
  const sourcemap = module.includes('//# sourceMappingURL=') && 'inline'
  return (await transform(module, { format: 'cjs', banner: "'use strict';", sourcemap })).code
}
