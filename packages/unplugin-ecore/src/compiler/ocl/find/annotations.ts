import { uncheckedInvariant } from '../../diagnostics/catalogue/rules.js'
import type { Reporter } from '../../diagnostics/diagnostic.js'
import { oclDetailsOf } from '../../model/annotations.js'
import type { AnnotationDetail, Classifier, ModelOperation } from '../../model/types.js'
import { textOf, type FormulaSource } from './sources.js'

const FEATURE_KEYS = ['derivation', 'derive', 'initial', 'init']

/** Whether the operation has EMF's signature for an invariant: a diagnostic chain and a context map. */
export function isInvariant({ parameters }: ModelOperation): boolean {
  const [first] = parameters
  return (
    parameters.length === 2 && (first!.type?.classifier?.name === 'EDiagnosticChain' || first!.name === 'diagnostics')
  )
}

function detailFor(details: readonly AnnotationDetail[], keys: readonly string[]): AnnotationDetail | undefined {
  return keys.flatMap((key) => details.filter((detail) => detail.key === key && detail.value.trim()))[0]
}

export function annotatedIn(owner: Classifier, report: Reporter): FormulaSource[] {
  const details = oclDetailsOf(owner)
  const invariants = details.filter(
    ({ key, value }) => !key.endsWith('$message') && key !== 'documentation' && value.trim(),
  )
  if (owner.kind !== 'class') {
    for (const { at, key } of invariants) report(at, uncheckedInvariant(owner.name, key))
    return []
  }
  const invariant = (name: string, detail: AnnotationDetail): FormulaSource => {
    const message = detailFor(details, [`${name}$message`])
    return { role: 'invariant', owner, name, text: textOf(detail), message: message && textOf(message) }
  }
  return [
    ...invariants.map((detail) => invariant(detail.key, detail)),
    ...[...owner.features, ...owner.operations].flatMap((member): FormulaSource | [] => {
      const isRule = member.kind === 'operation' && isInvariant(member)
      const keys = member.kind !== 'operation' ? FEATURE_KEYS : isRule ? ['body', 'invariant'] : ['body']
      const detail = detailFor(oclDetailsOf(member), keys)
      if (!detail) return []
      return isRule ? invariant(member.name, detail) : { role: 'body', owner, member, text: textOf(detail) }
    }),
  ]
}
