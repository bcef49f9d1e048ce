import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import {
  attribute,
  containment,
  eClass,
  ecore,
  extending,
  many,
  opposite,
  reference,
} from '../../../../test/support/ecore-text.js'
import { createProject } from '../../../../test/support/project.js'
import * as files from '../../src/compiler/diagnostics/catalogue/files.js'
import * as generics from '../../src/compiler/diagnostics/catalogue/generics.js'
import * as names from '../../src/compiler/diagnostics/catalogue/names.js'
import * as schema from '../../src/compiler/diagnostics/catalogue/structure.js'
import * as structure from '../../src/compiler/diagnostics/catalogue/structure.js'
import { analyze, formatDiagnostic } from '../../src/compiler/index.js'
import { FAULTS } from './faults.js'
import { analyzeFiles, analyzeText, codesOf, load, NO_SETTINGS, typeCheck } from './support.js'

const CATALOGUE = Object.values({ ...files, ...generics, ...names, ...schema, ...structure })
const isWarning = ({ code }) => CATALOGUE.find((entry) => entry.code === code).severity === 'warning'

test.each(FAULTS)('$code is reported at $at', ({ code, text, at, hint }) => {
  const { diagnostics, entry } = analyzeFiles({ 'model.ecore': text, 'base.xcore': 'class B' })
  expect([...new Set(codesOf({ diagnostics }))]).toEqual([code])
  const last = diagnostics.at(-1)
  expect(last.line).toBe(
    String(text)
      .split('\n')
      .findLastIndex((line) => line.includes(at)) + 1,
  )
  expect(last.hint).toContain(hint)
  expect(last.frame).toMatch(/^> +\d+ \|.*\n +\| +\^/m)
  expect(entry !== undefined).toBe(isWarning(last))
})

test('a model with only a warning gives code that passes the type checker and runs', async () => {
  const sound = FAULTS.filter(isWarning)
  expect(
    await typeCheck(Object.fromEntries(sound.map(({ code, text }, index) => [`${code}-${index}.ecore`, text]))),
  ).toEqual([])
  for (const { text } of sound) {
    const { factory, runtime } = await load(text)
    for (const [name, create] of Object.entries(factory))
      if (name !== 'override') expect(create()).toBeInstanceOf(runtime.EObject)
  }
})

test('each code is tested here and listed in the manual with its severity', () => {
  const codes = CATALOGUE.map(({ code }) => code).sort()
  // The last three are tested in ../workspace.
  const needFiles = ['unreadable-file', 'ambiguous-uri', 'damaged-plugin', 'undefined-profile']
  expect([...new Set([...FAULTS.map(({ code }) => code), ...needFiles])].sort()).toEqual(codes)
  const manual = readFileSync(new URL('../../../../docs/diagnostics.md', import.meta.url), 'utf8')
  const listed = [...manual.matchAll(/^\| `([a-z-]+)` +\| (error|warning)/gm)].map(
    ([, code, severity]) => `${code} ${severity}`,
  )
  expect(listed.sort()).toEqual(CATALOGUE.map(({ code, severity }) => `${code} ${severity}`).sort())
})

test('a path that is missing or a folder is named as such', () => {
  const project = createProject({ 'folder.ecore/file': '' })
  const said = (name) => analyze(project.path(name), NO_SETTINGS).diagnostics
  expect(said('gone.ecore')).toMatchObject([
    { code: 'unreadable-file', message: expect.stringContaining('does not exist') },
  ])
  expect(said('folder.ecore')).toMatchObject([
    { code: 'unreadable-file', message: expect.stringContaining('is a folder') },
  ])
})

test('one run reports the faults of all files, in order', () => {
  const { diagnostics } = analyzeFiles({
    'a.ecore': ecore(
      eClass(
        'A',
        extending('A', 'b.ecore#//B'),
        reference('x', 'Gone'),
        attribute('y', 'EInt', { defaultValueLiteral: 'z' }),
      ),
    ),
    'b.ecore': ecore(eClass('B'), eClass('B')),
  })
  expect(diagnostics.map(({ file, line, code }) => `${file}:${line} ${code}`)).toEqual([
    '/models/a.ecore:3 inheritance-cycle',
    '/models/a.ecore:4 unresolved-type',
    '/models/a.ecore:5 invalid-default',
    '/models/b.ecore:4 duplicate-class',
  ])
})

test('the caret stands under the faulty attribute, also in a very long line', () => {
  const text = ecore(eClass('A', reference('x', 'Gone'))).replaceAll('\n', ' '.repeat(5000))
  const [diagnostic] = analyzeText(text).diagnostics
  expect(diagnostic.column).toBe(text.indexOf('eType=') + 1)
  const [heading, line, caret, hint] = formatDiagnostic(diagnostic, { root: '/models' }).split('\n')
  expect(heading).toBe(`model.ecore:1:${diagnostic.column}: error unresolved-type: The type '#//Gone' does not exist`)
  expect(line.slice(caret.indexOf('^'))).toMatch(/^eType="#\/\/Gone"/)
  expect(line.length).toBeLessThan(130)
  expect(hint).toMatch(/^hint: /)
})

test('what published models leave out gets no diagnostic', () => {
  const text = ecore(
    { nsURI: undefined, nsPrefix: undefined },
    '<eClassifiers xsi:type="ecore:EDataType" name="String"/>',
    eClass('A', attribute('x', 'String')),
  )
  expect(codesOf(analyzeText(text))).toEqual([])
})

test('the readings that warnings announce hold at run time', async () => {
  const { Team, Player, Both } = await load(
    ecore(
      eClass('Team', reference('players', 'Player', many, containment, opposite('Player/team'))),
      eClass('Player', reference('team', 'Team', many)),
      eClass('Left', attribute('name'), attribute('size')),
      eClass('Right', attribute('name'), attribute('size', 'EInt')),
      eClass('Both', extending('Left', 'Right')),
    ),
  )
  const team = new Team({ players: [new Player()] })
  expect(team.players[0].team).toBe(team)
  expect(new Both({ name: 'n', size: 'large', size_: 3 }).toJSON()).toEqual({ name: 'n', size: 'large', size_: 3 })
})
