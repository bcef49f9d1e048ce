// Diagnostics for OCL, subsets and redefinitions. All are warnings: the model builds without the rule.

import { quote, warning } from '../diagnostic.js'

export const faultyOcl = warning('faulty-ocl', (label: string, reason: string, hint?: string) => [
  `The OCL of ${quote(label)} is left out: ${reason}`,
  hint ?? 'Correct the expression. Until then an invariant is not checked, and a member has no formula.',
])

export const mistypedOcl = warning('mistyped-ocl', (label: string, reason: string) => [
  `A part of the OCL of ${quote(label)} is invalid whenever it is evaluated: ${reason}`,
  'Correct the expression.',
])

export const leftOutFormulas = warning('left-out-formulas', (count: number, label: string, reason: string) => [
  `${count} of the formulas in the documentation ${count === 1 ? 'does not compile and is' : 'do not compile and are'} left out; in ${quote(label)}, ${reason}`,
  "Give a member that you need a body with implement(), or a formula under 'dialects' in ecore.config.json.",
])

export const ignoredFormula = warning('ignored-formula', (label: string, reason: string) => [
  `The formula of ${quote(label)} is ignored, since ${reason}`,
  'A formula needs an operation with a type, or a feature that can be worked out: make it derived and transient, and its opposite too.',
])

export const uncheckedInvariant = warning('unchecked-invariant', (type: string, name: string) => [
  `The invariant ${quote(name)} is not checked, since ${quote(type)} is no class`,
  'State it on the classes that have attributes of this type.',
])

export const ignoredRelation = warning(
  'ignored-relation',
  (label: string, relation: string, other: string, reason: string) => [
    `That ${quote(label)} ${relation} ${quote(other)} is ignored, since ${reason}`,
    'Name another feature of the same class or of a supertype, which can hold all values of this one.',
  ],
)
