import { unescapeUri } from '#runtime/common/uri'
import { getOrInsert, groupBy } from '../collections.js'
import { closest } from '../diagnostics/suggest.js'
import { valueOf, type ParsedElement } from '../read/xml.js'

/** EMF numbers elements of the same name in this order, whatever their order in the file. */
const CONTENT_ORDER = ['eTypeParameters', 'eOperations', 'eStructuralFeatures', 'eClassifiers', 'eSubpackages']

/** Finds the element that the fragment of a URI names in one file. */
export class FragmentIndex {
  /** The elements whose `xmi:id` an earlier one has. */
  readonly repeatedIds: ParsedElement[] = []
  readonly #roots: readonly ParsedElement[]
  readonly #byId = new Map<string, ParsedElement>()
  readonly #found = new Map<string, ParsedElement | undefined>()
  readonly #bySegment = new Map<ParsedElement, Map<string, ParsedElement[]>>()

  constructor(roots: readonly ParsedElement[]) {
    this.#roots = roots
    const visit = (element: ParsedElement): void => {
      if (element.id !== undefined && this.#byId.has(element.id)) this.repeatedIds.push(element)
      else if (element.id !== undefined) this.#byId.set(element.id, element)
      element.children.forEach(visit)
    }
    roots.forEach(visit)
  }

  find(fragment: string): ParsedElement | undefined {
    return getOrInsert(this.#found, fragment, () => this.#follow(fragment))
  }

  #follow(fragment: string): ParsedElement | undefined {
    if (!fragment.startsWith('/')) return this.#byId.get(fragment) ?? this.#byId.get(unescapeUri(fragment))
    const [, root, ...segments] = fragment.split('/')
    let element = this.#roots[Number(root)]
    for (const segment of segments) element &&= this.#step(element, segment)
    return element
  }

  /** A similar fragment that resolves: with a misspelling corrected, or in another package. */
  suggest(fragment: string): string | undefined {
    const cut = fragment.lastIndexOf('/') + 1
    const name = unescapeUri(fragment.slice(cut))
    const parent = cut ? this.find(fragment.slice(0, cut - 1)) : undefined
    const siblings = parent ? [...this.#segmentsOf(parent).keys()].filter((key) => !/^[@%]/.test(key)) : []
    const near = closest(name, siblings)
    if (near) return fragment.slice(0, cut) + near
    const paths = new Map(
      this.#roots.flatMap((root, index) => this.#classifierPaths(root, this.#roots.length > 1 ? `/${index}` : '/')),
    )
    const elsewhere = paths.get(closest(name, paths.keys()) ?? '')
    if (elsewhere || cut <= 2) return elsewhere
    const corrected = parent ? undefined : this.suggest(fragment.slice(0, cut - 1))
    return corrected && this.find(`${corrected}/${name}`) ? `${corrected}/${name}` : undefined
  }

  #classifierPaths(owner: ParsedElement, path: string): [name: string, path: string][] {
    return owner.children.flatMap((child): [string, string][] => {
      const name = valueOf(child, 'name')
      if (name === undefined) return []
      return child.name === 'eSubpackages'
        ? this.#classifierPaths(child, `${path}/${name}`)
        : [[name, `${path}/${name}`]]
    })
  }

  /** A segment is a name, `@feature` or `%annotation source%`, and may have a number, as in `name.1`. */
  #step(parent: ParsedElement, segment: string): ParsedElement | undefined {
    const segments = this.#segmentsOf(parent)
    const named = (text: string) =>
      segments.get(/^%.*%$/.test(text) ? `%${unescapeUri(text.slice(1, -1))}%` : unescapeUri(text))
    const keyed = /^(@\w+)\[name='(.*)'\]$/.exec(segment)
    if (keyed) return segments.get(keyed[1]!)?.find((child) => valueOf(child, 'name') === unescapeUri(keyed[2]!))
    const numbered = /^(.+)\.(\d+)$/.exec(segment)
    return (numbered && named(numbered[1]!)?.[Number(numbered[2])]) ?? named(segment)?.[0]
  }

  #segmentsOf(parent: ParsedElement): Map<string, ParsedElement[]> {
    return getOrInsert(this.#bySegment, parent, () => {
      const children = parent.children.toSorted((a, b) => CONTENT_ORDER.indexOf(a.name) - CONTENT_ORDER.indexOf(b.name))
      const nameOf = (child: ParsedElement) =>
        child.name === 'eAnnotations' ? `%${valueOf(child, 'source') ?? '%'}%` : (valueOf(child, 'name') ?? '%')
      return new Map([...groupBy(children, ({ name }) => `@${name}`), ...groupBy(children, nameOf)])
    })
  }
}
