// The syntax tree of an expression, before names are resolved.

export const COLLECTION_KINDS = ['Set', 'OrderedSet', 'Bag', 'Sequence', 'Collection'] as const
export type CollectionKind = (typeof COLLECTION_KINDS)[number]

export interface NameAst {
  readonly kind: 'name'
  readonly offset: number
  readonly path: readonly string[]
  /** Written as `_'name'`, so it is no keyword and no built-in type. */
  readonly escaped: boolean
}

export type TypeAst =
  | NameAst
  | { readonly kind: 'collectionType'; readonly offset: number; collection: CollectionKind; item?: TypeAst }
  | { readonly kind: 'tupleType'; readonly offset: number; readonly parts: readonly VariableAst[] }

export interface VariableAst {
  readonly offset: number
  readonly name: string
  readonly type: TypeAst | undefined
  readonly value: Ast | undefined
}

/** A property, or with arguments a call. Without a source it is a call on whatever is in scope. */
export interface MemberAst {
  readonly kind: 'member'
  readonly offset: number
  readonly source: Ast | undefined
  readonly arrow: boolean
  /** Written with `?.` or `?->`. */
  readonly safe: boolean
  readonly name: string
  readonly arguments: readonly Ast[] | undefined
  /** What stands before `|`. The one with a value is the accumulator. */
  readonly variables: readonly VariableAst[]
}

export type Ast =
  | TypeAst
  | MemberAst
  | ({ readonly offset: number } & (
      | { readonly kind: 'number' | 'string'; readonly text: string }
      | { readonly kind: 'constant'; readonly text: 'true' | 'false' | 'null' | 'invalid' | '*' }
      | { readonly kind: 'operator'; readonly name: string; readonly operands: readonly Ast[] }
      | { readonly kind: 'if'; readonly condition: Ast; readonly whenTrue: Ast; readonly whenFalse: Ast }
      | { readonly kind: 'let'; readonly variable: VariableAst; readonly body: Ast }
      | { readonly kind: 'tuple'; readonly parts: readonly VariableAst[] }
      | {
          readonly kind: 'collection'
          readonly collection: CollectionKind
          readonly item: TypeAst | undefined
          readonly items: readonly { readonly first: Ast; readonly last: Ast | undefined }[]
        }
    ))

/** The member `name` of whatever is in scope: a property, or with arguments a call. */
export function implicitMember(name: string, offset: number, given?: readonly Ast[]): MemberAst {
  return { kind: 'member', offset, name, source: undefined, arrow: false, safe: false, arguments: given, variables: [] }
}
