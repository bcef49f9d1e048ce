// URIs as EMF treats them. `URL` would not do: a document's URI may be relative, and is kept as it is spelled.

const ORIGIN = /^(?:[a-z][a-z\d+.-]*:)?(?:\/\/[^/]*)?/i

/** Splits `document#fragment`. The document is empty for a reference within one file. */
export function splitHref(href: string): [document: string, fragment: string] {
  const hash = href.indexOf('#')
  return hash < 0 ? [href, '/'] : [href.slice(0, hash), href.slice(hash + 1)]
}

/** The scheme and host, and the path after them. */
function splitOrigin(uri: string): [origin: string, path: string] {
  const origin = ORIGIN.exec(uri)![0]
  return [origin, uri.slice(origin.length)]
}

export function resolveUri(reference: string, base: string | undefined): string {
  if (base === undefined || splitOrigin(reference)[0]) return reference
  if (!reference) return base
  const [origin, path] = splitOrigin(base)
  return origin + withoutDots(reference.startsWith('/') ? reference : path.replace(/[^/]*$/, '') + reference)
}

function withoutDots(path: string): string {
  const segments: string[] = []
  for (const segment of path.split('/')) {
    const last = segments.at(-1)
    if (segment === '..' && last === '' && segments.length === 1) continue
    if (segment === '..' && last !== undefined && last !== '..') segments.pop()
    else if (segment !== '.') segments.push(segment)
  }
  return segments.join('/')
}

/** The shortest way from `base` to `uri`, or `uri` itself if they are on different hosts or schemes. */
export function relativeUri(uri: string, base: string | undefined): string {
  if (base === undefined) return uri
  const [origin, path] = splitOrigin(uri)
  const [baseOrigin, basePath] = splitOrigin(base)
  const isRooted = path.startsWith('/')
  if (origin !== baseOrigin || isRooted !== basePath.startsWith('/') || (origin && !isRooted)) return uri
  const to = withoutDots(path).split('/')
  const from = withoutDots(basePath).split('/').slice(0, -1)
  let common = 0
  while (common < from.length && common < to.length - 1 && from[common] === to[common]) common++
  if (from.includes('..', common)) return uri
  const relative = '../'.repeat(from.length - common) + to.slice(common).join('/')
  return /^[^/]*:/.test(relative) ? `./${relative}` : relative
}

/** What two spellings of one document's URI have in common. */
export function uriKey(uri: string): string {
  const [origin, path] = splitOrigin(uri)
  return origin.replace(/^file:(\/\/)?$/i, 'file:') + withoutDots(unescapeUri(path))
}

export function unescapeUri(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes)
    } catch {
      return escapes
    }
  })
}

/** Escapes the ASCII characters that `pattern` finds. */
export function escapeUri(text: string, pattern: RegExp): string {
  return text.replace(pattern, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`)
}

/** Whether a URI names a document in a way that does not depend on where files lie. */
export function isPortable(uri: string): boolean {
  return /^(?!file:)[a-z][a-z\d+.-]+:/i.test(uri)
}

/** A reference stays as it was written, unless it is relative and its file moves from `base` to `newBase`. */
export function rebase(href: string, base: string | undefined, newBase: string | undefined): string {
  if (base === newBase || base === undefined) return href
  const [written] = splitHref(href)
  const uri = resolveUri(written, base)
  if (!written || (uri === written && /^([a-z][\w+.-]*:|\/)/i.test(uri))) return href
  return relativeUri(uri, newBase) + href.slice(written.length)
}
