import { IndentationText, Project, QuoteKind } from 'ts-morph'
import { expect, test } from 'vitest'
import { attribute, documentation, eClass, ecore, eEnum, extending } from '../../../../test/support/ecore-text.js'
import { emitModule } from '../../src/compiler/emit/module.js'
import { printStatements } from '../../src/compiler/emit/morph.js'
import { ModuleScope } from '../../src/compiler/emit/scope.js'
import { analyzeText } from './support.js'

// The compiler calls a printer that ts-morph does not declare. This tells whether a new version still has it.
test.each(['source', 'runtime', 'declarations'])('%s is printed as by createSourceFile', (flavour) => {
  const { entry } = analyzeText(
    ecore(eEnum('Size', 'small'), eClass('A', documentation('An A'), attribute('x')), eClass('B', extending('A'))),
  )
  const statements = () => emitModule(new ModuleScope(entry, flavour, { specifierOf: String })).flat()
  const manipulationSettings = { indentationText: IndentationText.TwoSpaces, quoteKind: QuoteKind.Single }
  const project = new Project({ useInMemoryFileSystem: true, manipulationSettings })
  const expected = project.createSourceFile('model.ts', { statements: statements() }).getFullText()
  expect(expected).toContain('class B extends A')
  expect(printStatements(statements())).toBe(expected)
})
