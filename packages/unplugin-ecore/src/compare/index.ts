// Finds the changes between two versions of a metamodel, and whether they break saved files or programs.

import { diagnosticAt } from '../compiler/diagnostics/diagnostic.js'
import type { ModelFile, ModelPackage } from '../compiler/model/types.js'
import type { Finding, ReportChange } from './catalogue.js'
import { compareClassifiers, compareEnums, comparePackages } from './classifiers.js'
import { Comparison } from './comparison.js'
import { compareFeatures } from './features.js'
import { compareRules } from './rules.js'
import { Version } from './version.js'

export type { Finding } from './catalogue.js'

/**
 * Compares two models, each with all that it refers to. One side is undefined for a new or deleted model.
 * `isStillThere` says whether an old package still exists, though the new model does not refer to it.
 */
export function compareModels(
  old: ModelFile | undefined,
  now: ModelFile | undefined,
  isStillThere: (old: ModelPackage) => boolean,
): Finding[] {
  const [before, after] = [new Version(old), new Version(now)]
  const oldSources = new Set(before.packages.map(({ at }) => at.source))
  const findings: Finding[] = []
  const report: ReportChange = (at, change) => {
    const { breaks } = change
    findings.push({
      ...diagnosticAt(at, { ...change, severity: 'warning' }),
      severity: breaks.includes('files') ? 'error' : breaks.length ? 'warning' : 'note',
      breaks,
      side: oldSources.has(at.source) ? 'old' : 'new',
    })
  }

  const comparison = new Comparison(before, after, report)
  comparePackages(comparison, isStillThere)
  compareClassifiers(comparison)
  compareFeatures(comparison)
  compareEnums(comparison)
  compareRules(comparison)
  return findings
}
