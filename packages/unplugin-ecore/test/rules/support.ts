import {
  annotation,
  attribute,
  computed,
  containment,
  eClass,
  ecore,
  eEnum,
  element,
  extending,
  many,
  operation,
  opposite,
  reference,
} from '../../../../test/support/ecore-text.js'
import { createProject, run } from '../../../../test/support/project.js'
import { checkRules } from '../../src/compiler/index.js'
import { analyzeFiles } from '../compiler/support.js'

export const ocl = (details) => annotation('http://www.eclipse.org/emf/2002/Ecore/OCL/Pivot', details)
export const derived = (name, type, derivation, ...more) =>
  attribute(name, type, computed, ocl({ derivation }), ...more)
export const method = (name, type, body, ...more) => operation(name, type, ocl({ body }), ...more)

const relation =
  (source) =>
  (...paths) =>
    element('eAnnotations', {
      source,
      references: paths.map((path) => (path.includes('#') ? path : `#//${path}`)).join(' '),
    })
export const subsets = relation('subsets')
export const redefines = relation('redefines')
export const union = element('eAnnotations', { source: 'union' })

/** A small school. The arguments go into `Person`. */
export const school = (...content) =>
  ecore(
    eEnum('Level', 'low', 'high'),
    eClass('School', reference('people', 'Person', many, containment), reference('head', 'Person')),
    eClass(
      'Person',
      attribute('name'),
      attribute('age', 'EInt'),
      attribute('level', 'Level'),
      attribute('savings', 'ELong'),
      attribute('fee', 'EBigDecimal'),
      attribute('born', 'EDate'),
      attribute('tags', 'EString', many),
      reference('mentor', 'Person', opposite('Person/pupils')),
      reference('pupils', 'Person', many, opposite('Person/mentor')),
      ...content,
    ),
    eClass('Teacher', extending('Person'), attribute('subject')),
  )

/** The exports of `model.ecore`, with those of the runtime and of XMI from the same bundle. */
export function load(text, files = {}, plugin = {}, atEnd = undefined) {
  const entry = `export * from './model.ecore'; export { default as model } from './model.ecore'
    export * from 'unplugin-ecore/runtime'; export * from 'unplugin-ecore/xmi'`
  return run(createProject({ 'model.ecore': text, ...files }, atEnd), entry, { plugin, logLevel: 'silent' })
}

export const warningsOf = (text, settings) => checkRules(analyzeFiles({ 'model.ecore': text }, settings).files)
