import { addSegment, GenMapping, toEncodedMap } from '@jridgewell/gen-mapping'
import type * as Esbuild from 'esbuild'
import type { LineColumn } from '#runtime/common/text/source'
import { getOrInsert } from '../collections.js'
import { load } from '../load.js'
import { positionOf, type SourceLocation } from '../diagnostics/diagnostic.js'
import type { JavaScript } from './options.js'
import type { ModuleScope } from './scope.js'

// esbuild lays all code out alike, so the start of a line tells what it declares.
const DECLARATION = /^(?:export )?(?:class|const|function) ([^\s(]+)/
const MEMBER = /^ {2}(?:get |set )?("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^\s(]+)\(/

const { transform } = load('esbuild') as typeof Esbuild

/** Strips the types. The source map is built from the result, since one from esbuild would double its work. */
export async function toJavaScript(typeScript: string, scope: ModuleScope): Promise<JavaScript> {
  const { code } = await transform(typeScript, { loader: 'ts', target: 'es2022' })
  const { path, text } = scope.file.source
  return {
    code,
    map: { version: 3, sources: [path], sourcesContent: [text], names: [], mappings: mappingsOf(code, scope) },
  }
}

/** Maps each line to the class or member that it was made for. */
function mappingsOf(code: string, scope: ModuleScope): string {
  const map = new GenMapping()
  const origins = new Map([...scope.origins].map(([name, at]) => [unquoted(name), at]))
  const positions = new Map<SourceLocation, LineColumn>()
  const top = scope.file.packages[0]?.at ?? { source: scope.file.source, offset: 0 }
  let declaration = ''
  let origin: SourceLocation | undefined
  for (const [index, text] of code.split('\n').entries()) {
    const member = MEMBER.exec(text)?.[1]
    if (/^\w/.test(text)) origin = origins.get((declaration = unquoted(DECLARATION.exec(text)?.[1] ?? '')))
    else if (member) origin = origins.get(`${declaration}.${unquoted(member)}`) ?? origins.get(declaration)
    const { line, column } = getOrInsert(positions, origin ?? top, positionOf)
    addSegment(map, index, 0, 'model', line - 1, column - 1)
  }
  return toEncodedMap(map).mappings
}

/** Removes quotes and escapes, which esbuild prints differently from our emitter. */
function unquoted(name: string): string {
  return name
    .replace(/\\(?:u\{(\w+)\}|u(\w{4})|x(\w\w)|.)/g, (escape, point?: string, unit?: string, byte?: string) => {
      const hex = point ?? unit ?? byte
      return hex ? String.fromCodePoint(parseInt(hex, 16)) : escape
    })
    .replace(/['"\\]/g, '')
}
