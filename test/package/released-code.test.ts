// Users commit what `generate` writes. The files in fixtures/0.1 are from that release, and are never changed.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createProject, run, typeErrors } from '../support/project.js'

const read = (name) => readFileSync(new URL(`fixtures/0.1/${name}`, import.meta.url))

const programOn = (classes) => `
  import * as runtime from 'unplugin-ecore/runtime'
  import { loadXmi, saveXmi } from 'unplugin-ecore/xmi'
  import metamodel, { Book, Club, Lendable, Library, Named, Reader, factory } from '${classes}'

  const refusalOf = (edit: () => unknown) => {
    try {
      edit()
      return undefined
    } catch (error) {
      return String(error)
    }
  }

  runtime.implement(Named, { describe(prefix) { return prefix + this.name } })
  const [ann, bob] = [new Reader({ name: 'Ann', card: 1 }), factory.createReader({ name: 'Bob', card: 2 })]
  const library = new Library({ name: 'Town', readers: [ann, bob], clubs: [new Club({ host: ann, members: [ann, bob] })] })
  const book = new Book({ name: 'Odes', code: 'b1', genre: 'poetry', words: 9n, notes: ['worn'], library, borrower: ann })
  library.settings.set('opens', '9')

  export const saved = saveXmi(library)
  export const facts = [book instanceof Lendable, ann.loans[0] === book, book.describe('The '), runtime.isSet(book, 'rating')]
  export const refusal = refusalOf(() => ann.loans.push(bob as never))
  export const features = runtime.featuresOf(book).map(({ name, kind, many }) => [name, kind, many])

  export const heard: string[] = []
  runtime.observe(library, ({ feature }) => void heard.push(feature), { deep: true })
  const history = runtime.createHistory(library)
  book.rating = 5
  runtime.destroy(ann)
  export const edited = saveXmi(library)
  while (history.undo());
  export const undone = saveXmi(library)
  export const survives = [loadXmi(saved, metamodel).root(Library), runtime.copy(library)].map((other) => runtime.equal(library, other))
  export const problems = runtime.validate(library).length`

const createApp = () =>
  createProject({
    'library.ts': read('library.ts.txt'),
    'library.ecore': read('library.ecore'),
    'app.ts': programOn('./library.js'),
  })

test('code that release 0.1 generated does what code generated today does', async () => {
  const project = createApp()
  const released = { ...(await run(project, programOn('./library.js'))) }
  expect(released).toEqual({ ...(await run(project, programOn('./library.ecore'))) })
  expect(released).toMatchObject({
    facts: [true, true, 'The Odes', false],
    refusal: expect.stringContaining('Reader.loans takes objects of class Lendable'),
    heard: expect.arrayContaining(['rating', 'readers', 'borrower']),
    undone: released.saved,
    survives: [true, true],
    problems: 0,
  })
  expect(released.edited).not.toContain('Ann')
})

test('it still passes the type checker', () => {
  expect(typeErrors(createApp(), ['app.ts'])).toEqual([])
})
