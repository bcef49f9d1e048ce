import { annotation } from '../../../../test/support/ecore-text.js'
import { compareModels } from '../../src/compare/index.js'
import { analyzeText } from '../compiler/support.js'

export const formerly = (value) => annotation('unplugin-ecore', { formerly: value })

/** Nothing, if one of the two does not compile. */
export function compareTexts(old, now) {
  const [before, after] = [old, now].map((text) => analyzeText(text).entry)
  return before && after && compareModels(before, after, () => false)
}

export const breaksFiles = (findings) => findings.some(({ breaks }) => breaks.includes('files'))
