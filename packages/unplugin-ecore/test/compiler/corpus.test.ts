import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { corpusModels, emf, needEmf } from '../../../../test/support/emf.js'
import { analyze } from '../../src/compiler/index.js'
import { codesOf, NO_SETTINGS } from './support.js'

test("each rule that EMF finds broken in Bad.ecore is reported under the manual's code, or left out by name", (context) => {
  needEmf(context)
  const bad = corpusModels().find((path) => path.endsWith('/Bad.ecore'))
  const rules = new Set(emf(['describe', bad])[0].errors.map(({ rule }) => `\`${rule.replace('EOBJECT__', '')}\``))
  const reported = codesOf(analyze(bad, NO_SETTINGS))
  const manual = readFileSync(new URL('../../../../docs/diagnostics.md', import.meta.url), 'utf8')
  const rows = manual.split('\n').filter((row) => reported.some((code) => row.startsWith(`| \`${code}\``)))
  expect(rules.size).toBe(51)
  expect([...rules].filter((rule) => !rows.some((row) => row.includes(rule)))).toEqual([
    '`WELL_FORMED_INSTANCE_TYPE_NAME`',
    // The file breaks this only with bounds that are Java types.
    '`CONSISTENT_ARGUMENTS_INVALID_SUBSTITUTION`',
  ])
})

test('UML and Capella build without a wall of warnings', (context) => {
  needEmf(context)
  for (const path of corpusModels().filter((one) => /\/(uml|capella)\//.test(one)))
    expect(analyze(path, NO_SETTINGS).diagnostics.length, path).toBeLessThan(3)
})
