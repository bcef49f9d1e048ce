export const XMI_URI = 'http://www.omg.org/XMI'
export const XML_URI = 'http://www.w3.org/XML/1998/namespace'
export const XSI_URI = 'http://www.w3.org/2001/XMLSchema-instance'

/** Each version of XMI has a URI of its own. */
export function isXmiUri(uri: string | undefined): boolean {
  return uri === XMI_URI || /^https?:\/\/(schema|www)\.omg\.org\/spec\/XMI\/[^/]+$/.test(uri ?? '')
}

/** EMF goes by these two prefixes alone, so files with a typo in their URIs, such as `https`, work there. */
export function intendedUri(prefix: string, uri: string): string {
  if (prefix === 'xsi' && /w3\.org\/.*XMLSchema/i.test(uri)) return XSI_URI
  return prefix === 'xmi' && !isXmiUri(uri) && /omg\.org\/.*XMI/i.test(uri) ? XMI_URI : uri
}

export interface Attribute {
  readonly name: string
  readonly value: string
}

/**
 * The prefixes in force at the element being read. They are kept in one map, since searching the open elements for
 * each name would be quadratic in a deep tree.
 */
export class Scope {
  /** EMF accepts these two prefixes even where they are not declared. */
  private readonly uris = new Map<string, string | undefined>([
    ['xmi', XMI_URI],
    ['xsi', XSI_URI],
  ])
  private readonly shadowed: { depth: number; prefix: string; uri: string | undefined }[] = []
  private readonly onChange: (prefix: string) => void

  constructor(onChange: (prefix: string) => void) {
    this.onChange = onChange
  }

  declare(prefix: string, uri: string, depth: number): void {
    this.shadowed.push({ depth, prefix, uri: this.uris.get(prefix) })
    this.uris.set(prefix, uri || undefined)
    this.onChange(prefix)
  }

  /** Forgets what the element at this depth has declared. */
  leave(depth: number): void {
    const { shadowed } = this
    while (shadowed.length && shadowed[shadowed.length - 1]!.depth === depth) {
      const { prefix, uri } = shadowed.pop()!
      this.uris.set(prefix, uri)
      this.onChange(prefix)
    }
  }

  uriOf(prefix: string): string | undefined {
    return this.uris.get(prefix)
  }
}

export function splitName(name: string): [prefix: string, local: string] {
  const colon = name.indexOf(':')
  return [name.slice(0, Math.max(colon, 0)), name.slice(colon + 1)]
}

/** Whether an attribute of this name declares a prefix, or the default namespace. */
export function isDeclaration(name: string): boolean {
  return name[0] === 'x' && name.startsWith('xmlns') && (name.length === 5 || name[5] === ':')
}
