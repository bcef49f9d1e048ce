import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { attribute, containment, dataType, eClass, ecore, reference } from '../../../../test/support/ecore-text.js'
import * as catalogue from '../../src/compiler/diagnostics/catalogue/rules.js'
import { checkRules, emitJavaScript } from '../../src/compiler/index.js'
import { analyzeText, typeCheck } from '../compiler/support.js'
import { derived, load, method, ocl, school, warningsOf } from './support.js'

test.for([
  ["age < 3 and\n\t'\u{1F600}' <> nmae", 'nmae', 'is no variable, and no property of Person', "Did you mean 'name'?"],
  ['mentor.pupil->isEmpty()', 'pupil-', "Person has no property 'pupil'", "Did you mean 'pupils'?"],
  ['pupils->forall(p | true)', 'forall', "collections have no operation 'forall'", "Did you mean 'forAll'?"],
  ['oclIsKindOf(Taecher)', 'Taecher', "there is no type 'Taecher'", "Did you mean 'Teacher'?"],
  ['level = Level::hihg', 'Level::', "Level has no literal 'hihg'", "Did you mean 'high'?"],
  ['name.size > 1', 'size', "String has no property 'size'", "add '()'"],
  ['name + 1 = name', '1 =', 'of the type Integer, where String is needed', ''],
  ['name.substring(1) = name', 'substring', 'takes 2 arguments, not 1', ''],
  ['if true then true else false', '"/>', "it ends where 'endif' should follow", ''],
  ["name = 'open", "'open", 'this string has no closing quote', ''],
  ["name.matches('a++')", "'a++", 'no possessive quantifiers', ''],
  [`${'('.repeat(5000)}true${')'.repeat(5000)}`, '((', 'nests more than 400 levels', 'Move a part'],
  [`true${' or true'.repeat(5000)}`, 'or true', 'nests more than 400 levels', 'Move a part'],
])('a fault is a warning at its own column: %#', async ([text, at, message, hint]) => {
  const model = school(ocl({ rule: text }))
  const [warning, ...others] = await warningsOf(model)
  expect(others).toEqual([])
  expect(warning).toMatchObject({
    code: 'faulty-ocl',
    message: expect.stringContaining(message),
    hint: expect.stringContaining(hint),
  })
  expect(model.split('\n')[warning.line - 1].slice(warning.column - 1, warning.column - 1 + at.length)).toBe(at)
})

test('the model builds without what is faulty', async () => {
  const { Person, implement, invariants, validate } = await load(
    school(
      derived('next', 'EInt', 'aeg + 1'),
      attribute('stored', 'EInt', ocl({ derivation: '(' })),
      ocl({ bad: '1 +', good: 'age > 0' }),
    ),
  )
  const person = new Person()
  expect(validate(person, { constraints: invariants })).toMatchObject([{ constraint: 'good' }])
  expect(person.stored).toBe(0)
  expect(() => person.next).toThrow(/Person.next is invalid: its OCL does not compile.*implement\(Person/)
  implement(Person, { next: () => 1 })
  expect(person.next).toBe(1)
})

test.for([
  ['mistyped-ocl', school(ocl({ rule: 'age' }))],
  ['ignored-formula', ecore(eClass('A', reference('a', 'A', containment, ocl({ derivation: 'null' }))))],
  ['unchecked-invariant', ecore(dataType('Size', 'int', ocl({ positive: 'self > 0' })))],
])('%s is reported', async ([code, model]) => {
  expect(await warningsOf(model)).toMatchObject([{ code }])
})

test('the manual lists each code', () => {
  const manual = readFileSync(new URL('../../../../docs/behaviour.md', import.meta.url), 'utf8')
  for (const { code } of Object.values(catalogue)) expect(manual).toContain(`| \`${code}\``)
})

test('text stays text, and names hide nothing', async () => {
  const text = '`${x}` </script> */ " \\ \u2028 //# sourceMappingURL=x'
  const quoted = `'${text.replaceAll('\\', '\\\\')}'`
  const model = school(
    method(
      'text',
      'EString',
      `let _'a b' = ${quoted}, this = _'a b', ocl = this, Math = 1 in if Math.max(2) = 2 then ocl else '' endif`,
    ),
    method(
      'pattern',
      'EBoolean',
      `${quoted}.matches('\\\\Q' + ${quoted}) and '/*\\'</script>'.matches('/\\\\*\\'</script>')`,
    ),
    method('part', 'EInt', "Tuple{__proto__ = 1, _'a-b' = 2}.__proto__"),
  )
  const person = new (await load(model)).Person()
  expect([person.text(), person.pattern(), person.part()]).toEqual([text, true, 1])
  expect((await emitJavaScript(analyzeText(model).entry, {})).code).not.toContain('</script')
  expect(await typeCheck({ 'model.ecore': model })).toEqual([])
})

const SEED = Number(process.env.FUZZ_SEED ?? 15)
const WORDS =
  `self name age level savings fee mentor pupils tags Person Teacher Level::low null invalid true 1 2.5 * 'a' x ( ) { } , ; | : = <> < + - / . ->
  ?. ?-> .. :: not and or implies if then else endif let in Set Sequence Tuple size select iterate closure oclAsType ' " \\ /* -- @ _'`.split(
    /\s+/,
  )

/** Expressions that parse. Most still have a type that is wrong for their place. */
const { expression } = fc.letrec((tie) => {
  const shaped = (...shapes) =>
    fc
      .tuple(fc.constantFrom(...shapes), tie('expression'), tie('expression'), tie('expression'))
      .map(([shape, ...parts]) => shape.replaceAll('#', () => parts.pop()))
  const calls = (arrow, list) => list.split(' ').map((call) => `(#)${arrow}${call}`)
  return {
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...WORDS.slice(0, WORDS.indexOf('x')), 'Set{}', 'pupils.age', 'age > 1', 'mentor.name'),
      shaped(...'= <> < + - * / and or xor implies'.split(' ').map((operator) => `(#) ${operator} (#)`), 'not (#)'),
      shaped(
        'if # = null then # else # endif',
        'let x = # in Sequence{x, #}',
        'Set{#, #}',
        'Tuple{a = #}',
        'Tuple{a = #}.a',
      ),
      shaped(
        ...calls(
          '.',
          'name mentor pupils size() toString() oclIsUndefined() oclIsKindOf(Teacher) oclAsType(Teacher) oclType() max(#)',
        ),
      ),
      shaped(
        ...calls(
          '->',
          'size() sum() first() flatten() asSet() notEmpty() max() including(#) excluding(#) includes(#) union(#) intersection(#)',
        ),
      ),
      shaped(
        ...calls(
          '->',
          'select(x|x=#) forAll(x|x<>#) exists(x,y|y=#) collect(#) collect(x|x) any(true) isUnique(#) sortedBy(#) closure(x|#) iterate(x;a=#|#) selectByKind(Teacher)',
        ),
      ),
    ),
  }
})

test('no text makes the compiler fail, and what compiles runs and passes the type checker', async () => {
  const soup = fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 12 }).map((words) => words.join(' '))
  const texts = [
    ...fc.sample(soup, { seed: SEED, numRuns: 1000 }),
    ...fc.sample(expression, { seed: SEED, numRuns: 1000 }),
  ]
  const modelOf = (all) => school(...all.map((text, index) => method(`case${index}`, 'EJavaObject', text)))
  const warnings = await checkRules(analyzeText(modelOf(texts)).files)
  const faulty = new Set(warnings.map(({ message }) => Number(/case(\d+)/.exec(message)[1])))
  const sound = texts.filter((_, index) => !faulty.has(index))
  expect(Math.min(sound.length, faulty.size)).toBeGreaterThan(300)

  const { Person } = await load(modelOf(sound))
  const person = new Person({ name: 'ann', fee: '1.5', tags: ['a'], pupils: [new Person()] })
  const crashes = sound.flatMap((text, index) => {
    try {
      person[`case${index}`]()
      return []
    } catch (error) {
      return / is invalid: /.test(error.message) ? [] : `${text}: ${error.message}`
    }
  })
  expect(crashes).toEqual([])
  expect(await typeCheck({ 'model.ecore': modelOf(sound) })).toEqual([])
})
