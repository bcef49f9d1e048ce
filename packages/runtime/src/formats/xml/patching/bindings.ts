/** The prefixes in force at one element. That of the default namespace is empty. */
export class Bindings {
  readonly own: Map<string, string>
  private readonly outer: Bindings | undefined

  constructor(outer: Bindings | undefined, own: Iterable<[prefix: string, uri: string]> = []) {
    this.outer = outer
    this.own = new Map(own)
  }

  uriOf(prefix: string): string | undefined {
    for (const { own } of this.chain()) if (own.has(prefix)) return own.get(prefix) || undefined
    return undefined
  }

  prefixes(): Set<string> {
    return new Set([...this.chain()].flatMap(({ own }) => [...own.keys()]))
  }

  /** A real prefix comes before the default namespace. */
  prefixFor(isMeant: (uri: string) => boolean): string | undefined {
    const found = [...this.prefixes()].filter((prefix) => isMeant(this.uriOf(prefix) ?? ''))
    return found.find(Boolean) ?? found[0]
  }

  private *chain(): Generator<Bindings> {
    yield this
    for (let at = this.outer; at; at = at.outer) yield at
  }
}
