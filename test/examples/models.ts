import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  attribute,
  containment,
  ecore,
  eClass,
  eEnum,
  extending,
  many,
  operation,
  opposite,
  reference,
  required,
  subpackage,
} from '../support/ecore-text.js'
import { CORPUS, needEmf } from '../support/emf.js'
import { createProject, ROOT } from '../support/project.js'

export const example = (file) => join(ROOT, 'playground/examples', file)

export function modelFile(text) {
  // EMF needs to be told the class of what is in another document.
  const typed = text.replace(
    /eType="(http:[^"]*)"/g,
    (_, uri) => `eType="ecore:${uri.endsWith('/EObject') ? 'EClass' : 'EDataType'} ${uri}"`,
  )
  return createProject({ 'model.ecore': typed }).path('model.ecore')
}

export const library = () =>
  modelFile(
    ecore(
      { name: 'library' },
      eClass('Named', { abstract: true }, attribute('name', 'EString', required)),
      eClass('Lendable', { abstract: true, interface: true }, attribute('copies', 'EInt'), operation('lend')),
      eClass(
        'Book',
        extending('Named', 'Lendable'),
        attribute('genre', 'Genre'),
        attribute('tags', 'EString', many),
        reference('shelf', 'Shelf', opposite('Shelf/books')),
      ),
      eClass('Atlas', extending('Book'), attribute('scale', 'EDouble')),
      eClass('Shelf', reference('books', 'Book', many, containment, opposite('Book/shelf'))),
      eEnum('Genre', 'novel', 'poem'),
    ),
  )

/** Keywords of the four targets, their own marks, and names that differ only where a target does not look. */
export const HOSTILE_NAMES = [
  ...'class Class int null true select Order type Query String ID Object java model impl note end o toString'.split(
    ' ',
  ),
  ...'a_b a_x20_b class_ _ _id __proto__ __schema sqlite_master 1st größe 名前 😀 a.b ../up'.split(' '),
  'a b',
  'two\nlines',
  'direction LR',
  `"); DROP TABLE "Order"; --'`,
  '*/ } \\u000a ${x} `y`',
  '<b>bold</b> **too** ~T~ #35; %%{init}%%',
]

/** Has a class, an attribute, a reference and a literal of each hostile name, and namesakes in subpackages. */
export function hostile() {
  const at = (index) => `#//@eClassifiers.${index}`
  return modelFile(
    ecore(
      { name: 'package' },
      ...HOSTILE_NAMES.map((name, index) => eClass(name, index % 3 ? extending(at(index - 1)) : {})),
      eClass('Attributes', ...HOSTILE_NAMES.map((name) => attribute(name, at(HOSTILE_NAMES.length + 2)))),
      eClass('References', ...HOSTILE_NAMES.map((name, index) => reference(name, at(index), many))),
      eEnum('enum', ...HOSTILE_NAMES),
      eEnum('Empty'),
      subpackage('Order', eClass('Order', reference('any', 'EObject'))),
      subpackage('impl', eClass('Order')),
    ),
  )
}

const published = (path) => (context) => (needEmf(context), join(CORPUS, path))

/** Each gives the path of a metamodel. */
export const MODELS = Object.entries({
  'hostile names': hostile,
  'an empty package': () => modelFile(ecore()),
  'the social network': published('social/social_network.ecore'),
  'ATL, with several root packages': published('zoo/ATL.ecore'),
  BPEL: published('zoo/BPEL.ecore'),
  'Ecore itself': published('emf/org.eclipse.emf.ecore/model/Ecore.ecore'),
  'a file of Capella': published('capella/org.polarsys.capella.core.data.gen/model/CapellaCore.ecore'),
  UML: published('uml/org.eclipse.uml2.uml/model/UML.ecore'),
})

/** A project with a copy of the examples. */
export function exampleProject(more = {}, atEnd) {
  const files = readdirSync(example('')).filter((file) => /^[\w-]+\.(ts|ecore|xmi)$/.test(file))
  return createProject(
    { ...Object.fromEntries(files.map((file) => [file, readFileSync(example(file))])), ...more },
    atEnd,
  )
}
