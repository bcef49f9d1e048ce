import { addSegment, GenMapping, toEncodedMap } from '@jridgewell/gen-mapping'
import { transform } from 'esbuild'
import { positionOf, type Location, type Position } from '../diagnostics/source.js'
import type { Scope } from './scope.js'

export interface SourceMap {
  version: number
  sources: string[]
  sourcesContent?: string[]
  names: string[]
  mappings: string
}

export interface JavaScript {
  readonly code: string
  readonly map: SourceMap
}

// The text has no comments, and no string in it spans lines, so the start of a line tells what it declares.
const DECLARATION = /^(?:export )?(?:abstract )?(?:class|const|function) ([^\s<:(]+)/
const MEMBER = /^ {2}(?:get |set |override )?('(?:\\.|[^'\\])*'|[^\s(<]+)[(<]/

/** Strips the types. esbuild joins its own map to ours, so that the result leads to the model. */
export async function toJavaScript(typeScript: string, scope: Scope): Promise<JavaScript> {
  const toModel = Buffer.from(JSON.stringify(mapToModel(typeScript, scope))).toString('base64')
  const { code, map } = await transform(`${typeScript}//# sourceMappingURL=data:application/json;base64,${toModel}\n`, {
    loader: 'ts',
    target: 'es2022',
    sourcemap: 'external',
    sourcesContent: false,
  })
  const { path, text } = scope.file.source
  return { code, map: { ...JSON.parse(map), sources: [path], sourcesContent: [text] } }
}

/** Maps each line to the class or member that it was made for. */
function mapToModel(typeScript: string, { origins, file }: Scope) {
  const map = new GenMapping()
  const positions = new Map<Location, Position>()
  const top = file.packages[0]?.at ?? { source: file.source, offset: 0 }
  let declaration: string | undefined
  let origin: Location | undefined
  for (const [index, text] of typeScript.split('\n').entries()) {
    const member = MEMBER.exec(text)?.[1]
    if (/^\w/.test(text)) origin = origins.get((declaration = DECLARATION.exec(text)?.[1]) ?? '')
    else if (member && declaration) origin = origins.get(`${declaration}.${member}`) ?? origins.get(declaration)
    const place = origin ?? top
    if (!positions.has(place)) positions.set(place, positionOf(place))
    const { line, column } = positions.get(place)!
    addSegment(map, index, 0, 'model', line - 1, column - 1)
  }
  return toEncodedMap(map)
}
