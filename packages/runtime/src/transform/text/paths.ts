import { describeValue } from '../errors.js'

/**
 * The one spelling of a path within the output folder. Paths come from models, so they are read the same way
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
export function foldersOf(path: string): string[] {
  return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index))
}
