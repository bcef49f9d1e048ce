import type { Location } from '../../diagnostics/source.js'
import type { Annotation, Class, Operation } from '../../model/types.js'
import type { Member } from '../../rules/formula.js'
import { parse } from '../parse/parser.js'
import type { Syntax } from '../parse/syntax.js'
import { placeInDetail } from './places.js'

/** The text of one expression, wherever it stands. */
export interface Text {
  /** It is no annotation, but from a specification's prose or the table of dialects. */
  readonly informal: boolean
  readonly start: number
  /** Of an annotation. */
  readonly source?: string
  parse(): Syntax
  placeOf(offset: number): Location
}

export type Written = { readonly owner: Class; readonly text: Text } & (
  | {
      readonly role: 'body'
      readonly member: Member
      /** Where they are not those of the member. */
      readonly parameterNames?: readonly string[]
      /** The operation that has this text as its body. The member calls that. */
      readonly through?: Operation
    }
  | { readonly role: 'invariant'; readonly name: string; readonly message?: Text | undefined }
)

export type Detail = Annotation['details'][number]

export function textOf({ at, value }: Detail): Text {
  const start = value.length - value.trimStart().length
  return {
    informal: false,
    start,
    source: value,
    parse: () => parse(value),
    placeOf: (offset) => placeInDetail(at, offset),
  }
}
