// Diagnostics for generic types.

import { error, quote, warning } from '../diagnostic.js'

export const ambiguousGenericType = warning('ambiguous-generic-type', (used: string, ignored: string) => [
  `A generic type has both ${used} and ${ignored}; the latter is ignored`,
  'A generic type is one of a classifier with arguments, a type parameter, or a wildcard with at most one bound.',
])

export const misplacedWildcard = warning('misplaced-wildcard', () => [
  'A wildcard stands where a classifier or a type parameter is needed; its upper bound is used, if it has one',
  'Use wildcards only as type arguments, and not directly in a supertype.',
])

export const wrongArgumentCount = warning('wrong-argument-count', (name: string, given: number, expected: number) => [
  `${quote(name)} takes ${expected} type argument${expected === 1 ? '' : 's'} but has ${given}, so they are ignored`,
  'Give one argument for each type parameter, or none.',
])

export const parameterOutOfScope = warning('parameter-out-of-scope', (name: string) => [
  `The type parameter ${quote(name)} is not in scope here, so it is read as any type`,
  'Use a type parameter of the enclosing class or operation.',
])

export const circularBound = warning('circular-bound', (name: string) => [
  `The type parameter ${quote(name)} is its own bound, so that bound is ignored`,
  'Remove the bound.',
])

export const argumentOutOfBounds = warning(
  'argument-out-of-bounds',
  (argument: string, parameter: string, bound: string) => [
    `The argument ${quote(argument)} for ${quote(parameter)} is no ${quote(bound)}, so values must be both`,
    'Use a subtype of the bound.',
  ],
)

export const primitiveArgument = warning('primitive-argument', (name: string) => [
  `Java allows no primitive type such as ${quote(name)} as a type argument or a bound; here it is kept`,
  'Use its object type, such as EIntegerObject, if the model must also validate in Eclipse.',
])

export const conflictingSupertypes = error('conflicting-supertypes', (owner: string, supertype: string) => [
  `${quote(owner)} inherits from ${quote(supertype)} twice, with different type arguments`,
  'Use the same arguments on each way to that supertype.',
])

export const overruledArguments = warning('overruled-arguments', (owner: string, supertype: string) => [
  `${quote(owner)} also inherits from ${quote(supertype)} through another supertype, whose type arguments are used`,
  'Remove this supertype, which the other implies.',
])
