// The keys of a generated class, as types.

import type { EObject } from './eobject.js'

/** The type of the symbol-keyed member that makes a generated class nominal. It exists in types only. */
export interface Brand<Computed extends string = never, Operations extends string = never> {
  readonly computed: Computed
  readonly operations: Operations
}

type BrandsOf<T> = Extract<T[keyof T & symbol], Brand<string, string>>

/** The computed features of a class, own and inherited. */
export type ComputedKey<T> = BrandsOf<T>['computed'] & keyof T
/** The operations of a class, own and inherited. */
export type OperationKey<T> = BrandsOf<T>['operations'] & keyof T

/** The properties of a class that are features. Of a plain `EObject`, they are not known. */
export type FeatureKey<T> = EObject extends T ? string : Exclude<keyof T & string, NoFeature<T>>

type NoFeature<T> = keyof EObject | `$${string}` | OperationKey<T>

/** Assignability ignores `readonly`; only the identity of two types tells it. */
type IsSame<A, B> = (<U>() => U extends A ? 1 : 2) extends <U>() => U extends B ? 1 : 2 ? true : false

type IfWritable<T, K> = K extends keyof T
  ? IsSame<Pick<T, K>, { -readonly [P in K]: T[P] }> extends true
    ? K
    : never
  : K

/** The features that are not read-only. */
export type WritableKey<T> = IfWritable<T, FeatureKey<T>>
