// Plain JavaScript can pass anything. Each argument of each public function is tried with what it does not take.

import { eClassOf, xmlDataType } from 'unplugin-ecore/ecore'
import { loadJson, saveJson } from 'unplugin-ecore/json'
import * as runtime from 'unplugin-ecore/runtime'
import * as xmi from 'unplugin-ecore/xmi'
import { expect, test } from 'vitest'
import metamodel, { factory, Node } from './core/fixtures/edges.ecore'

const INTERNAL =
  /Cannot read prop|Cannot destructure|is not iterable|is not a function|Cannot convert|Cannot use 'in'|Invalid value used|Right-hand side/
const WRONG = [7, true, Symbol('wrong'), () => {}, 'text', [7], null, undefined]
const TEXT = '<e:Node xmlns:e="urn:edges"/>'
const noop = () => {}
const newSet = () => xmi.createResourceSet(metamodel, { read: () => TEXT, write: noop })
const method =
  (make, name) =>
  (...values) =>
    make()[name](...values)
const option = (call, name) => (value) => call({ [name]: value })
const setter = (make, name) => (value) => (make()[name] = value)

// Each has the function, and arguments that are right.
const CALLS = {
  allContentsOf: [runtime.allContentsOf, new Node()],
  allOfKind: [runtime.allOfKind, new Node(), Node],
  constraint: [runtime.constraint, Node, noop],
  containerOf: [runtime.containerOf, new Node()],
  contentsOf: [runtime.contentsOf, new Node()],
  copy: [runtime.copy, new Node()],
  destroy: [runtime.destroy, new Node(), []],
  equal: [runtime.equal, new Node(), new Node()],
  implement: [runtime.implement, Node, {}],
  isPlaceholder: [runtime.isPlaceholder, new Node()],
  isSet: [runtime.isSet, new Node(), 'name'],
  observe: [(...values) => runtime.observe(...values)(), new Node(), noop, {}],
  resourceOf: [runtime.resourceOf, new Node()],
  unset: [runtime.unset, new Node(), 'name'],
  validate: [runtime.validate, new Node(), {}],
  'validate constraints': [option((options) => runtime.validate(new Node(), options), 'constraints'), []],
  override: [factory.override, Node, Node],
  'new Node': [(init) => new Node(init), {}],
  'a reference': [setter(() => new Node(), 'link'), new Node()],
  'a container': [setter(() => new Node(), 'parent'), new Node()],
  'a list': [setter(() => new Node(), 'children'), []],
  push: [method(() => new Node().children, 'push'), new Node()],
  'new Resource': [(...values) => new xmi.Resource(...values), [], new URL('file:///a.xmi')],
  contents: [setter(() => new xmi.Resource(), 'contents'), []],
  root: [method(() => new xmi.Resource([new Node()]), 'root'), Node],
  'new Registry': [(metamodels) => new xmi.Registry(metamodels), metamodel],
  'Registry.get': [method(() => new xmi.Registry(), 'get'), 'urn:edges'],
  hrefOf: [xmi.hrefOf, new Node()],
  idOf: [xmi.idOf, new Node()],
  setId: [xmi.setId, new Node(), 'id'],
  loadXmi: [xmi.loadXmi, TEXT, metamodel, {}],
  loadJson: [loadJson, '[]', metamodel, {}],
  'load uri': [option((options) => xmi.loadXmi(TEXT, metamodel, options), 'uri'), new URL('file:///a.xmi')],
  'load uriMap': [option((options) => xmi.loadXmi(TEXT, metamodel, options), 'uriMap'), {}],
  saveXmi: [xmi.saveXmi, new Node(), {}],
  saveJson: [saveJson, new Node(), {}],
  'save uri': [option((options) => xmi.saveXmi(new Node(), options), 'uri'), new URL('file:///a.xmi')],
  'save ids': [option((options) => xmi.saveXmi(new Node(), options), 'ids'), true],
  createResourceSet: [xmi.createResourceSet, metamodel, {}],
  'set read': [option((options) => xmi.createResourceSet(metamodel, options), 'read'), noop],
  'set.add': [method(newSet, 'add'), new xmi.Resource()],
  'set.create': [method(newSet, 'create'), new URL('file:///a.xmi'), []],
  'set.get': [method(newSet, 'get'), new URL('file:///a.xmi')],
  'set.load': [method(newSet, 'load'), new URL('file:///a.xmi'), {}],
  'set.save': [method(newSet, 'save'), new xmi.Resource([], 'a.xmi'), {}],
  'set.saveAll': [method(newSet, 'saveAll'), {}],
  eClassOf: [eClassOf, Node, metamodel],
  xmlDataType: [xmlDataType, 'Date'],
}

test.each(Object.entries(CALLS))('%s says what it takes', async (_, [call, ...right]) => {
  await call(...right)
  for (const [index, good] of right.entries())
    for (const wrong of WRONG) {
      const error = await (async () => void (await call(...right.with(index, wrong))))().catch((thrown) => thrown)
      const isNeverRight = typeof wrong === 'symbol' || (typeof good === 'object' && wrong === 7)
      // Ecore's objects for a class are made once, so a later call needs no metamodel.
      if (isNeverRight && !(call === eClassOf && index))
        expect(error, `argument ${index}: ${String(wrong)}`).toBeInstanceOf(TypeError)
      expect(error?.message ?? '', `argument ${index}: ${String(wrong)}`).not.toMatch(INTERNAL)
    }
})
