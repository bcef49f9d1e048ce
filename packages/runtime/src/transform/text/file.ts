import { EObject } from '../../core/eobject.js'
import { Resource } from '../../documents/resource.js'
import { describeValue } from '../errors.js'
import { requireRun, type RuleFrame, type TransformRun } from '../run/context.js'
import { normalizePath } from './output-folder.js'
import { EMPTY, originsOf, toDocument, toSnippet, type Content, type Snippet } from './snippet.js'

/** Sends text to a file of the output folder, and leaves nothing in its own place. */
export function file(path: string, content: Content): Snippet {
  const run = requireRun(`The file block for '${path}'`)
  const snippet = toSnippet(content)
  addFile(run, path, toDocument(typeof content === 'string' ? content : snippet), run.frame, snippet)
  return EMPTY
}

/** Collects a file. `maker` is the call of a template or task that asks for it. */
export function addFile(
  run: TransformRun,
  given: string,
  text: string,
  maker: RuleFrame | undefined,
  snippet: Snippet,
): void {
  const path = normalizePath(given)
  if (run.files.has(path)) {
    const [first] = run.trace.linksTo(path)
    const byWhom = first ? `, by '${first.rule.name}' for ${describeValue(first.source)}` : ''
    throw new Error(`The file '${path}' has been made already${byWhom}`)
  }
  run.files.set(path, text)
  for (const { rule, source, parameters } of [...(maker ? [maker] : []), ...originsOf(snippet)])
    for (const object of objectsOf(source))
      run.trace.$add({ rule, source: object, parameters, result: path, created: [] })
}

/** The element of a task may also be a whole model, or a pair or group of objects. */
function objectsOf(element: unknown): EObject[] {
  const items: readonly unknown[] = element instanceof Resource ? element.contents : [element].flat()
  return items.filter((item) => item instanceof EObject)
}
