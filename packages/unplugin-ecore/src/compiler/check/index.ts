import type { Reporter } from '../diagnostics/diagnostic.js'
import type { Hierarchy } from '../model/hierarchy.js'
import type { ModelFile } from '../model/types.js'
import { checkFormerNames, checkNames } from './names.js'
import { checkClasses, checkFeatures, checkXmlMapping } from './structure.js'

/** Reports the problems that need no change to the model. */
export function check(files: readonly ModelFile[], hierarchy: Hierarchy, report: Reporter): void {
  for (const file of files.filter(({ builtIn }) => !builtIn)) {
    checkNames(file, report)
    checkFormerNames(file, hierarchy, report)
    checkClasses(file, report)
    checkXmlMapping(file, report)
  }
  checkFeatures(files, hierarchy, report)
}
