import { expect, test } from 'vitest'
import { typeCheck } from '../compiler/support.js'
import { load, method, school, warningsOf } from './support.js'

const INVALID = Symbol('invalid')

/** Evaluated on Ann, a teacher of 40 with no mentor, whose pupils are Bob (12) and one without a name (9). */
const CASES = [
  ['1 + 2 * 3 - 4 / 8', 6.5],
  ['(-9).div(2) * 10 + (-9).mod(2)', -41],
  ['age / (age - 40)', INVALID],
  ['savings + age', 9007199254741033n],
  ['savings > 9007199254740992 and savings <> age', true],
  ['fee * 2', 5],
  ['fee = 2.5', true],
  ['born < born or born = born', true],
  ['(age / 8).toString() + 0.00001.toString()', '5.01.0E-5'],
  ['name.substring(2, 3).toUpperCase()', 'NN'],
  ['name.substring(3, 2)', INVALID],
  ['name.toInteger()', INVALID],
  ['name?.toInteger()', undefined],
  ["name.matches('\\\\p{Upper}[a-z&&[^x]]+') and not name.matches('n')", true],
  ["name.matches(name.at(1) + '.*')", true],
  ["name.matches(name + '(')", INVALID],
  ["name.replaceAll('(n)', '$1\\\\$')", 'An$n$'],
  ['level = Level::high and level <> Level::low and level <> Level::low', true],
  ['Level.allInstances()->size()', 2],

  ['mentor', undefined],
  ['mentor.name', INVALID],
  ['mentor?.name', undefined],
  ['mentor?.pupils->size()', 0],
  ['mentor->isEmpty() and name->size() = 1', true],
  ['mentor.age > 1 and false', false],
  ['mentor.age > 1 or pupils->exists(age > 10)', true],
  ['mentor.age > 1 implies mentor.age > 2', INVALID],
  ['mentor = null or mentor.age > 1', true],
  ['mentor = null and mentor.age > 1', INVALID],
  ['mentor.name.oclIsInvalid() and not mentor.oclIsInvalid()', true],
  ['let unused = mentor.name in age', 40],
  ['let maybe = mentor.name in if age > 1 then name else maybe endif', 'Ann'],
  ['let truth : Boolean = null in not truth', undefined],

  ['pupils.name', ['Bob', undefined]],
  ['pupils.name?->size()', 1],
  ['pupils.name.size()', INVALID],
  ['pupils->forAll(name.size() > 5)', false],
  ['pupils->forAll(name.size() > 1)', INVALID],
  ['pupils->reverse()->exists(name.size() = 3)', true],
  ['pupils->forAll(a, b | a = b or a.age <> b.age) and true', true],
  ['pupils->select(age > 10)->collect(age * 2)->sum()', 24],
  ['pupils->sortedBy(age).age', [9, 12]],
  ['pupils->any(age > 50)', INVALID],
  ['pupils->isUnique(mentor)', false],
  ['pupils->one(p | p.age < self.age - 30)', true],
  ['pupils->iterate(p; total : Integer = 0 | total + p.age / 2)', 10.5],
  ['pupils->closure(mentor)->size()', 3],
  ['self->closure(p | p.pupils->including(self))->size()', 3],
  ['pupils->collectNested(tags)', [['x'], []]],
  ['tags->union(pupils.tags)->asSet()', ['a', 'b', 'x']],
  ["tags->append('a')", ['b', 'a']],
  ["tags = OrderedSet{'a', 'b'} and tags->asSet() = Set{'b', 'a'} and tags <> Set{'a', 'b'}", true],
  ['Set{Tuple{a = Set{1, 2}}, Tuple{a = Set{2, 1}}}->size()', 1],
  ['Sequence{1..3}->includes(savings - savings + 2)', true],

  ['oclIsKindOf(Person) and not oclIsTypeOf(Person) and oclAsType(Teacher).subject = null', true],
  ['pupils->first().oclAsType(Teacher)', INVALID],
  ['mentor.oclIsKindOf(Teacher) and not mentor.oclIsTypeOf(Teacher)', true],
  ['pupils->including(self)->selectByKind(Teacher).name', ['Ann']],
  ['oclType().name', 'Teacher'],
  ['oclIsKindOf(pupils->first().oclType())', true],
  ['oclContainer.oclAsType(School).people->size()', 3],
  ['Person.allInstances()->size() + Teacher.allInstances()->size()', 4],
]

const MODEL = school(...CASES.map(([text], index) => method(`case${index}`, 'EJavaObject', text)))

test('each expression has the value that OCL gives it', async () => {
  expect(await warningsOf(MODEL)).toEqual([])
  const { School, Person, Teacher } = await load(MODEL)
  const pupils = [new Person({ name: 'Bob', age: 12, tags: ['x'] }), new Person({ age: 9 })]
  const values = { level: 'high', savings: 9007199254740993n, fee: '2.50', born: new Date(0), tags: ['a', 'b'] }
  const ann = new Teacher({ name: 'Ann', age: 40, pupils, ...values })
  expect(new School({ people: [ann, ...pupils] }).people).toHaveLength(3)
  const outcome = (index) => {
    try {
      return ann[`case${index}`]()
    } catch (error) {
      return error.message.startsWith(`Person.case${index} is invalid: `) ? INVALID : error
    }
  }
  expect(CASES.map(([text], index) => [text, outcome(index)])).toEqual(CASES)
})

test('their code passes the strictest type checker', async () => {
  expect(await typeCheck({ 'model.ecore': MODEL })).toEqual([])
})
