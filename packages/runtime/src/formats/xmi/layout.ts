// Reads from the text of a file what its XML events do not tell.

import type { Source } from '../../documents/source.js'
import { escapeAttribute } from '../xml/escape.js'
import type { Scope } from '../xml/namespaces.js'
import { tagStart } from '../xml/parse.js'
import type { Style } from './style.js'

const LINE_END = /[\r\n]/

/** `rootEnd` is where the first start tag ends. */
export function noteLayout(style: Style, source: Source, rootEnd: number): void {
  const text = source.head(rootEnd)
  const rootStart = tagStart(text, rootEnd)
  const head = text.slice(0, rootStart).trimStart()
  const declaration = /^<\?xml\s[^>]*>/.exec(head)?.[0] ?? ''
  const prolog = head
    .slice(declaration.length)
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \t]*\n/, '')
  if (/version\s*=\s*["']1\.1/.test(declaration)) style.xmlVersion = '1.1'
  style.ascii = /encoding\s*=\s*["']((?:US-)?ASCII)["']/i.exec(declaration)?.[1]
  if (LINE_END.exec(source.pieces.find((piece) => LINE_END.test(piece)) ?? '')?.[0] === '\r') style.newline = '\r\n'
  if (prolog.trim() && !prolog.includes('<!DOCTYPE')) style.prolog = prolog
  const rootTag = text.slice(rootStart, rootEnd)
  if (rootTag.length > 80 || rootTag.includes('\n')) style.breaksLines = rootTag.includes('\n')
}

/** An element's text, with declarations for those prefixes in it that it had from the elements around it. */
export function selfContained(element: string, scope: Scope, style: Style): string {
  const startTag = /^<(?:[^>"']|"[^"]*"|'[^']*')*/.exec(element)![0]
  const prefixes = new Set(Array.from(element.matchAll(/[\s<"']([^\s<>"'=/:]+):/g), (match) => match[1]!)).add('')
  const declared = new Set(Array.from(startTag.matchAll(/\sxmlns(?::([^\s=]+))?\s*=/g), (match) => match[1] ?? ''))
  const declarations = [...prefixes].map((prefix) => {
    const uri = scope.uriOf(prefix)
    if (uri === undefined || declared.has(prefix) || (prefix === 'xmi' && uri === style.xmiUri)) return ''
    return ` xmlns${prefix && `:${prefix}`}="${escapeAttribute(uri, style)}"`
  })
  const nameEnd = element.search(/[\s/>]/)
  return (element.slice(0, nameEnd) + declarations.join('') + element.slice(nameEnd)).replace(/\r\n?/g, '\n')
}
