import type { EObject } from '../core/eobject.js'
import type { OperationKey } from './implement.js'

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
