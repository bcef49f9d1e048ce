// Compiles models for Node's loaders and for Jest, which run the code without bundling it.

import { pathToFileURL } from 'node:url'
import { NAME, ownFile } from '../common/installation.js'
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
  const specifiersInto = (imports: Set<string>) => ({
    specifierOf: (other: string) => (imports.add(other), specifierFor(other)),
    packageSpecifierOf: (subpath: string) => specifierFor(ownFile(`${NAME}/${subpath}`)),
  })
  const finish = async (module: string, imports: Set<string>) => ({
    code: format === 'module' ? module : await toCommonJs(module),
    imports: [...imports],
  })
  return {
    key: `Node ${format} ${import.meta.url}`,
    async emit({ emitJavaScript }, file) {
      const imports = new Set<string>()
      return finish(withInlineMap(await emitJavaScript(file, specifiersInto(imports))), imports)
    },
    emitDocument({ emitModule }, document) {
      const imports = new Set<string>()
      return finish(emitModule(document, specifiersInto(imports)).code, imports)
    },
  }
}

async function toCommonJs(module: string): Promise<string> {
  const { transform } = await import('esbuild')
  // A document has no source map, and a generated one would repeat all its data.
  const sourcemap = module.includes('//# sourceMappingURL=') && 'inline'
  return (await transform(module, { format: 'cjs', banner: "'use strict';", sourcemap })).code
}
