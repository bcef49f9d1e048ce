import { expect, test } from 'vitest'
import {
  annotation,
  attribute,
  computed,
  containment,
  dataType,
  documentation,
  eClass,
  ecore,
  element,
  extending,
  many,
  operation,
  parameter,
  reference,
} from '../../../../test/support/ecore-text.js'
import { load, subsets, warningsOf } from './support.js'

const dialects = (dialect) => ({ dialects: { 'urn:model': dialect } })

test("formulas laid out as UML's run, and those that do not compile are one warning", async () => {
  const result = (text) => documentation(`Some prose.\nresult = (${text})\n<p>From a package.</p>`)
  const overriding = element('contents', { 'xsi:type': 'ecore:EOperation', name: 'limit' }, result('*'))
  const model = ecore(
    dataType('UnlimitedNatural', 'int'),
    eClass(
      'Box',
      reference('outer', 'Box'),
      attribute('name'),
      attribute('outerName', 'EString', computed),
      operation(
        'getOuterName',
        'EString',
        result('outer.name'),
        annotation('http://www.eclipse.org/uml2/2.0.0/UML', { originalName: 'outerName' }),
      ),
      operation('limit', 'UnlimitedNatural', result('1')),
      operation('broken', 'EInt', result('missing')),
      operation('brokenToo', 'EInt', result('1 +')),
      operation(
        'single',
        'EBoolean',
        documentation('A box holds one thing,\nand no more.\nlimit() <= 1'),
        parameter('diagnostics', 'EDiagnosticChain'),
        parameter('context'),
      ),
    ),
    eClass('Crate', extending('Box'), element('eAnnotations', { source: 'duplicates' }, overriding)),
  )
  const settings = dialects({ documentation: 'uml' })
  expect(await warningsOf(model)).toEqual([])
  expect(await warningsOf(model, settings)).toMatchObject([
    { code: 'left-out-formulas', message: expect.stringMatching(/^2 of/) },
  ])
  const { Box, Crate, invariants, validate } = await load(model, {}, settings)
  const outer = new Box({ name: 'outer' })
  const crate = new Crate({ outer })
  expect([crate.outerName, outer.outerName, outer.limit(), crate.limit()]).toEqual(['outer', undefined, 1, -1])
  expect(validate([outer, crate], { constraints: invariants })).toMatchObject([{ constraint: 'single', path: '/1' }])
  expect(() => outer.broken()).toThrow('Box.broken has no body')
})

test("formulas laid out as SysML's run, with those that the dialect supplies", async () => {
  const text = `<p>Prose.</p>\nitems->size() < 5\ncount =\n    items->\n    size()\n(count > 0) = isFull()\ntitle = TBD\nlast = items.last()`
  const model = ecore(
    eClass(
      'Shelf',
      documentation(text),
      reference('items', 'Shelf', many, containment),
      reference('books', 'Book', many, computed, subsets('Shelf/items')),
      reference('last', 'Shelf', computed),
      attribute('count', 'EInt', computed),
      attribute('title', 'EString', computed),
      operation('isFull', 'EBoolean', documentation('<p>Prose.</p>\ncount > 1')),
    ),
    eClass('Book', extending('Shelf')),
  )
  const settings = dialects({
    documentation: 'sysml',
    subsetsByType: true,
    formulas: { 'Shelf.title': "'Shelf of ' + count.toString()" },
  })
  expect(await warningsOf(model, settings)).toEqual([])
  const { Shelf, Book } = await load(model, {}, settings)
  const shelf = new Shelf({ items: [new Shelf(), new Book()] })
  expect([shelf.title, shelf.isFull(), shelf.books.length, shelf.last instanceof Book]).toEqual([
    'Shelf of 2',
    true,
    1,
    true,
  ])
})
