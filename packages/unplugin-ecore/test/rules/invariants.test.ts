import { expect, test } from 'vitest'
import { attribute, eClass, ecore, operation, parameter, reference } from '../../../../test/support/ecore-text.js'
import { bundle, createProject } from '../../../../test/support/project.js'
import { typeCheck } from '../compiler/support.js'
import { load, ocl, school } from './support.js'

const MODEL = school(
  ocl({
    bornAlready: 'age >= 0',
    named: "name <> 'nobody'",
    named$message: "'Somebody of ' + age.toString() + ' is nobody'",
    younger: "Tuple{message = 'Older than the mentor', status = mentor = null or age < mentor.age}.status",
    shortName: 'name.size() < 10',
    distinct: 'Person.allInstances()->isUnique(name)',
  }),
  operation(
    'mortal',
    'EBoolean',
    ocl({ body: 'age < 150' }),
    parameter('diagnostics', 'EDiagnosticChain'),
    parameter('context', 'EJavaObject'),
  ),
)

test('each broken invariant is a problem with its name and its message', async () => {
  const { School, Person, Teacher, invariants, validate } = await load(MODEL)
  const mentor = new Teacher({ name: 'ann', age: -1 })
  const people = [mentor, new Person({ name: 'nobody', age: 200, mentor }), new Person()]
  const problems = validate(new School({ people }), { constraints: invariants })
  expect(
    problems.map(({ code, path, constraint, message, invalid }) => [code, path, constraint, message, invalid]),
  ).toEqual([
    ['constraint', '//@people.0', 'bornAlready', '[Teacher ann] breaks bornAlready', undefined],
    ['constraint', '//@people.1', 'named', 'Somebody of 200 is nobody', undefined],
    ['constraint', '//@people.1', 'younger', 'Older than the mentor', undefined],
    ['constraint', '//@people.1', 'mortal', '[Person nobody] breaks mortal', undefined],
    ['constraint', '//@people.2', 'shortName', 'shortName cannot be evaluated for [Person]: name is null', true],
  ])
})

test('allInstances ranges over the roots of a resource, once in each run', async () => {
  const { Person, Resource, invariants, validate } = await load(MODEL)
  let reads = 0
  class Counting extends Person {
    get name() {
      reads++
      return super.name
    }
  }
  const resource = new Resource(Array.from({ length: 100 }, (_, index) => new Counting({ name: `p${index}` })))
  expect(validate(resource, { constraints: invariants })).toEqual([])
  expect(reads).toBe(300)
  resource.contents.push(new Person({ name: 'p0' }))
  expect(validate(resource.contents[0], { constraints: invariants })).toMatchObject([{ constraint: 'distinct' }])
})

test('they include those of the files that a model refers to, also in a cycle, and give way to a class', async () => {
  const files = {
    'model.ecore': ecore(
      eClass('invariants', attribute('size', 'EInt'), reference('part', 'part.ecore#//Part'), ocl({ big: 'size > 0' })),
    ),
    'part.ecore': ecore(
      { name: 'part', nsURI: 'urn:part' },
      eClass('Part', reference('whole', 'model.ecore#//invariants'), ocl({ used: 'whole <> null' })),
    ),
  }
  const { invariants: Whole, $invariants, model, validate } = await load(files['model.ecore'], files)
  const { Part } = model.references()[0].packages[0].classes
  const problems = validate([new Whole(), new Part()], { constraints: [...$invariants, ...$invariants] })
  expect(problems.map(({ constraint }) => constraint)).toEqual(['big', 'used'])
  expect(await typeCheck({ ...files, 'school.ecore': MODEL })).toEqual([])
})

test('an app that does not import them has none in its bundle', async () => {
  const project = createProject({ 'model.ecore': MODEL })
  const bundled = async (names) => (await bundle(project, `export { ${names} } from './model.ecore'`)).code
  expect(await bundled('Person, invariants')).toContain('bornAlready')
  expect(await bundled('Person, default')).not.toMatch(/bornAlready|Older than|is invalid/)
})
