import { expect, test } from 'vitest'
import {
  attribute,
  eClass,
  ecore,
  eEnum,
  extending,
  many,
  opposite,
  reference,
} from '../../../../test/support/ecore-text.js'
import { bundle, createProject } from '../../../../test/support/project.js'

const FILES = {
  'model.ecore': ecore(
    eEnum('Mood', 'unusedLiteral'),
    eClass(
      'Wanted',
      extending('base.ecore#//Base', 'Mixed'),
      reference('peers', 'Peer', many, opposite('Peer/unusedEnd')),
      reference('meta', 'EClass'),
    ),
    eClass('Mixed', attribute('mixedIn')),
    eClass('Peer', reference('unusedEnd', 'Wanted', opposite('Wanted/peers')), attribute('unusedMood', 'Mood')),
    eClass('Child', extending('Wanted'), attribute('unusedInChild')),
  ),
  'base.ecore': ecore(
    { nsURI: 'urn:base' },
    eClass('Base', attribute('inherited')),
    eClass('Other', attribute('unusedInOther')),
  ),
}

test('one class brings its supertypes, and no other class, table or parser', async () => {
  const { code } = await bundle(
    createProject(FILES),
    `import { Wanted } from './model.ecore'; console.log(new Wanted())`,
  )
  expect(code).toMatch(/get inherited/)
  expect(code).toMatch(/get mixedIn/)
  expect(code).not.toMatch(
    /get unused|unusedLiteral|subpackages|createWanted|eStructuralFeatures|Saxes|new Proxy|eval\(/,
  )
})

test('an unused import bundles to nothing', async () => {
  const { code } = await bundle(createProject(FILES), `import * as model from './model.ecore'; if (false) model`, {
    minify: true,
  })
  expect(code.trim()).toBe('')
})
