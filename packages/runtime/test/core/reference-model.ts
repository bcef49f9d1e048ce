// What the references of graph.ecore should do, on plain arrays of numbers and with no thought for speed.

export const FEATURES = {
  children: { many: true, containment: true, opposite: 'parent' },
  parent: { container: true, opposite: 'children' },
  annex: { containment: true, opposite: 'annexOf' },
  annexOf: { container: true, opposite: 'annex' },
  parts: { many: true, containment: true },
  core: { containment: true },
  next: { opposite: 'previous' },
  previous: { opposite: 'next' },
  owner: { opposite: 'owned' },
  owned: { many: true, opposite: 'owner' },
  targets: { many: true, opposite: 'sources' },
  sources: { many: true, opposite: 'targets' },
  spouse: { opposite: 'spouse' },
  friends: { many: true, opposite: 'friends' },
  favourite: {},
  links: { many: true },
  visits: { many: true, repeats: true },
}
export const KEYS = Object.keys(FEATURES)

export class ReferenceModel {
  constructor(size) {
    this.nodes = Array.from({ length: size }, () => Object.fromEntries(KEYS.map((key) => [key, []])))
  }

  /** The container of a node, and the feature that holds it. */
  placeOf(id) {
    for (const [owner, node] of this.nodes.entries())
      for (const key of KEYS) if (FEATURES[key].containment && node[key].includes(id)) return [owner, key]
    return []
  }

  isWithin(id, top) {
    return id !== undefined && (id === top || this.isWithin(this.placeOf(id)[0], top))
  }

  /** Every edit is a splice; a single feature is a list of at most one. Throws before any change. */
  splice(id, key, ...parameters) {
    const { containment, container, repeats } = FEATURES[key]
    const before = this.nodes[id][key]
    const offered = parameters.slice(2)
    if (offered.some((value) => (containment && this.isWithin(id, value)) || (container && this.isWithin(value, id))))
      throw new Error('cycle')
    const kept = [...before]
    kept.splice(...parameters.slice(0, 2))
    const added = offered.filter((value, i) => repeats || (offered.indexOf(value) === i && !kept.includes(value)))
    const after = [...before]
    const removed = after.splice(...parameters.slice(0, 2), ...added)
    for (const value of before) if (!after.includes(value)) this.unlink(id, key, value)
    for (const value of added) if (!before.includes(value)) this.link(id, key, value)
    this.nodes[id][key] = after
    return removed
  }

  unlink(id, key, value) {
    const { opposite } = FEATURES[key]
    this.nodes[id][key] = this.nodes[id][key].filter((other) => other !== value)
    if (opposite) this.nodes[value][opposite] = this.nodes[value][opposite].filter((other) => other !== id)
  }

  link(id, key, value) {
    const { containment, container, opposite } = FEATURES[key]
    if (containment || container) {
      const child = containment ? value : id
      const [owner, holder] = this.placeOf(child)
      if (holder) this.unlink(owner, holder, child)
    }
    if (!opposite) return
    if (!FEATURES[opposite].many) for (const rival of this.nodes[value][opposite]) this.unlink(value, opposite, rival)
    this.nodes[value][opposite] = [...this.nodes[value][opposite], id]
  }
}
