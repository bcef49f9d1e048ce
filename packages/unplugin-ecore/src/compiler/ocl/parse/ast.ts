// An expression as it is written. Names mean nothing yet.

export const COLLECTION_KINDS = ['Set', 'OrderedSet', 'Bag', 'Sequence', 'Collection'] as const
export type CollectionKind = (typeof COLLECTION_KINDS)[number]

export interface NameSyntax {
  readonly kind: 'name'
  readonly offset: number
  readonly path: readonly string[]
  /** Written as `_'name'`, so it is no keyword and no built-in type. */
  readonly escaped: boolean
}

export type TypeSyntax =
  | NameSyntax
  | { readonly kind: 'collectionType'; readonly offset: number; collection: CollectionKind; item?: TypeSyntax }
  | { readonly kind: 'tupleType'; readonly offset: number; readonly parts: readonly Declaration[] }

export interface Declaration {
  readonly offset: number
  readonly name: string
  readonly type: TypeSyntax | undefined
  readonly value: Syntax | undefined
}

/** A property, or with arguments a call. Without a source it is a call on whatever is in scope. */
export interface MemberSyntax {
  readonly kind: 'member'
  readonly offset: number
  readonly source: Syntax | undefined
  readonly arrow: boolean
  /** Written with `?.` or `?->`. */
  readonly safe: boolean
  readonly name: string
  readonly arguments: readonly Syntax[] | undefined
  /** What stands before `|`. The one with a value is the accumulator. */
  readonly variables: readonly Declaration[]
}

export type Syntax =
  | TypeSyntax
  | MemberSyntax
  | ({ readonly offset: number } & (
      | { readonly kind: 'number' | 'string'; readonly text: string }
      | { readonly kind: 'constant'; readonly text: 'true' | 'false' | 'null' | 'invalid' | '*' }
      | { readonly kind: 'operator'; readonly name: string; readonly operands: readonly Syntax[] }
      | { readonly kind: 'if'; readonly condition: Syntax; readonly whenTrue: Syntax; readonly whenFalse: Syntax }
      | { readonly kind: 'let'; readonly variable: Declaration; readonly body: Syntax }
      | { readonly kind: 'tuple'; readonly parts: readonly Declaration[] }
      | {
          readonly kind: 'collection'
          readonly collection: CollectionKind
          readonly item: TypeSyntax | undefined
          readonly items: readonly { readonly first: Syntax; readonly last: Syntax | undefined }[]
        }
    ))
