import { pathToFileURL } from 'node:url'
import { relativeSpecifier, withSlashes } from '../common/paths.js'
import type { JavaScript } from '../compiler/index.js'
import type { ModuleTarget } from './module.js'

/** Each tool has its own way to tell a `#` or `?` in a path from the start of a fragment or query. */
const SPECIFIERS = {
  path: relativeSpecifier,
  webpack: (importer: string, target: string) => relativeSpecifier(importer, target).replace(/[#?]/g, '\0$&'),
  // The dev server knows a model with a `#` by a virtual id, from which no relative path leads on.
  vite: (importer: string, target: string) =>
    importer.includes('#') ? withSlashes(target) : relativeSpecifier(importer, target),
}

export function javaScript(specifiers: keyof typeof SPECIFIERS): ModuleTarget<JavaScript> {
  return {
    key: `JavaScript ${specifiers}`,
    emit({ emitJavaScript }, file, reuse) {
      const specifierOf = (target: string): string => SPECIFIERS[specifiers](file.path, target)
      return emitJavaScript(file, { specifierOf }, reuse)
    },
    emitDocument: ({ emitModule }, document) =>
      emitModule(document, { specifierOf: (target) => SPECIFIERS[specifiers](document.path, target) }),
  }
}

/** In a map that is part of the code, sources are URLs. */
export function withInlineMap({ code, map }: JavaScript): string {
  const json = JSON.stringify({ ...map, sources: map.sources.map((source) => pathToFileURL(source).href) })
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString('base64')}`
}
