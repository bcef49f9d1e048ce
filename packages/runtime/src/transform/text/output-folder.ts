import { nodeModule, writeIfChanged } from '../../common/files.js'
import { EObject } from '../../core/eobject.js'
import { Resource } from '../../documents/resource.js'
import { describeValue } from '../errors.js'
import { requireRun, type RuleFrame, type TransformRun } from '../run/context.js'
import { EMPTY, originsOf, toDocument, toSnippet, type Content, type Snippet } from './snippet.js'

/**
 * The normal form of a path within the output folder. Paths come from models, so they are read the same way
 * on every system: either slash separates, and a drive letter is absolute.
 */
export function normalizePath(path: string): string {
  if (typeof path !== 'string') throw new TypeError(`The path of a file must be a string, not ${describeValue(path)}`)
  const leavesFolder = (): Error => new Error(`The path '${path}' leaves the output folder`)
  if (/^([/\\]|[a-z]:)/i.test(path)) throw leavesFolder()
  if (/(^|[/\\])\.{0,2}$/.test(path) || path.includes('\0')) throw new Error(`The path '${path}' names no file`)
  const segments: string[] = []
  for (const segment of path.split(/[/\\]/)) {
    if (segment === '..') {
      if (segments.pop() === undefined) throw leavesFolder()
    } else if (segment && segment !== '.') segments.push(segment)
  }
  return segments.join('/')
}

/** `a/b/c` lies in `a` and `a/b`. */
function foldersOf(path: string): string[] {
  return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index))
}

/** Writes the files whose text has changed, once all of them are known to fit. Returns their absolute paths. */
export function writeFiles(out: string, files: ReadonlyMap<string, string>): string[] {
  const { resolve } = nodeModule('path')
  const folder = resolve(out)
  const pathsByTarget = new Map<string, string>()
  const targets = [...files.keys()].map((path) => [path, realTargetOf(folder, path)] as const)
  for (const [path, target] of targets) {
    const other = pathsByTarget.get(target)
    if (other) throw new Error(`The paths '${other}' and '${path}' are one file on this system`)
    pathsByTarget.set(target, path)
  }
  for (const [path, target] of targets)
    for (const parent of foldersOf(target))
      if (pathsByTarget.has(parent))
        throw new Error(`'${pathsByTarget.get(parent)}' is a file, and a folder of '${path}'`)
  return [...files].flatMap(([path, text]) =>
    writeIfChanged(resolve(folder, path), text) ? resolve(folder, path) : [],
  )
}

/** The path within the folder after resolving links, in lower case where the system ignores case. Throws if it cannot be written. */
function realTargetOf(folder: string, path: string): string {
  const fs = nodeModule('fs')
  const { isAbsolute, join, relative, sep } = nodeModule('path')
  let target = path
  for (const part of ['', ...foldersOf(path), path]) {
    const location = join(folder, part)
    if (!fs.lstatSync(location, { throwIfNoEntry: false })) break
    const stats = fs.statSync(location, { throwIfNoEntry: false })
    if (!stats) throw new Error(`Cannot write '${path}': ${location} is a link to nothing`)
    if (stats.isDirectory() === (part === path))
      throw new Error(`Cannot write '${path}': ${location} is ${part === path ? 'a folder' : 'not a folder'}`)
    if (!part) continue
    const real = relative(fs.realpathSync(folder), fs.realpathSync(location)).split(sep).join('/')
    if (real.split('/')[0] === '..' || isAbsolute(real))
      throw new Error(`The path '${path}' leaves the output folder through the link ${location}`)
    target = (real + path.slice(part.length)).replace(/^\//, '')
  }
  return ['darwin', 'win32'].includes(process.platform) ? target.normalize().toLowerCase() : target
}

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
