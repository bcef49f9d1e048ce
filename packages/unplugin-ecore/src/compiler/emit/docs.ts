import { GEN_MODEL } from '../model/queries.js'
import type { Annotation, Named } from '../model/types.js'

/** One comment, or none. */
export type Docs = string[]

const DOCUMENTATION_SOURCE = /documentation$/i
const NOT_RUN = ', which is not run'
const OCL_SOURCE = /\/OCL(\/\w+)?$/

/** Model text as the text of a comment, where it can neither end the comment nor act as a tag or a directive. */
export function commentText(text: string): string {
  return text
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/(?![\n\t])[\p{Cc}\p{Cf}\p{Cs}]/gu, '')
    .replace(/\*\//g, '*\\/')
    .replace(/(?<!\w)@|#(?=__|\s*source(Mapping)?URL)/g, '\\$&')
    .replace(/@ts-/g, '@ts\\-')
    .replace(/[ \t]+$/gm, '')
}

function fenced(title: string, language: string, code: string): string {
  const fence = '`'.repeat([...code.matchAll(/`{3,}/g)].reduce((length, [run]) => Math.max(length, run.length + 1), 3))
  return `${title}:\n${fence}${language}\n${code}\n${fence}`
}

function paragraphsOf({ source = '', details }: Annotation, isOperation: boolean): string[] {
  return details.flatMap(({ key, value }) => {
    const text = value.trim()
    if (!text) return []
    if (OCL_SOURCE.test(source))
      return fenced(`OCL (${key})${/^(pre|post)/.test(key) && isOperation ? NOT_RUN : ''}`, 'ocl', text)
    if (source === GEN_MODEL && (key === 'body' || key === 'get')) return fenced(`Java body${NOT_RUN}`, 'java', text)
    return key === 'documentation' || (DOCUMENTATION_SOURCE.test(source) && key === 'description') ? text : []
  })
}

/** The model's documentation of a part, then our own notes. */
export function docsOf(part: Named, ...notes: string[]): Docs {
  const text = commentText(
    [...new Set(part.annotations.flatMap((one) => paragraphsOf(one, 'parameters' in part))), ...notes]
      .filter(Boolean)
      .join('\n\n'),
  )
  // ts-morph treats a leading star as the comment's margin, so a slash after it would end the comment.
  return text ? [text.replace(/^([ \t]*)\*/gm, '$1\\*')] : []
}

/** The comment with its line end, for places where ts-morph does not print it. */
export function commentOf([text]: Docs): string {
  if (text === undefined) return ''
  return text.includes('\n') ? `/**\n${text.replace(/^(?=.)/gm, ' ').replace(/^/gm, ' *')}\n */\n` : `/** ${text} */\n`
}
