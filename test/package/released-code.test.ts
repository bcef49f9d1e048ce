// Users commit what `generate` writes. The files in fixtures/0.1 are from release 32263f0, and are never changed. Nor are
// those in fixtures/ffd16be, on which packages/runtime/test/model-based runs.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createApp as createFolder, packageFolder } from '../plugin/app.js'
import { command } from '../plugin/command.js'
import { attribute, eClass, ecore, extending } from '../support/ecore-text.js'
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

const EDITOR = `
  import { createHistory, observe, transaction } from 'unplugin-ecore/runtime'
  import { loadXmi, saveXmi } from 'unplugin-ecore/xmi'
  import { computed, reactive } from 'vue'
  import later, { Atlas } from './later.js'
  import { Book, Library, Reader } from './library.js'

  const items = [new Book({ name: 'Odes' }), new Atlas({ name: 'Alps' })]
  export const text = saveXmi(new Library({ name: 'Town', items, readers: [new Reader({ name: 'Ann' })] }))
    .replace('<items', '<!-- kept --><items')
  const resource = loadXmi(text, later)
  const library = reactive(resource.root(Library))
  const [[odes, alps], [ann]] = [library.items, library.readers]
  const view = computed(() => [odes.name, alps.name, alps.scale, alps.borrower?.name].join())
  export const [heard, shown] = [[], [view.value]]
  observe(resource, ({ object, feature }) => heard.push(object.name + '.' + feature))
  const history = createHistory(resource)

  const edit = () => {
    odes.name = 'Songs'
    Object.assign(alps, { name: 'Andes', scale: 'large' })
    ann.loans.push(alps)
  }
  try {
    transaction(() => {
      edit()
      throw new Error()
    })
  } catch {}
  export const rolledBack = [saveXmi(resource), view.value, heard.length, history.canUndo]

  transaction(edit)
  shown.push(view.value)
  export const edited = saveXmi(resource)
  history.undo()
  shown.push(view.value)
  export const undone = saveXmi(resource)
  history.redo()
  export const redone = saveXmi(resource)`

test('it works in an editor with transactions, undo, Vue and lossless saving, as does a new class that extends it', async () => {
  const app = createFolder({
    'library.ecore': read('library.ecore'),
    'later.ecore': ecore(eClass('Atlas', extending('library.ecore#//Book'), attribute('scale'))),
  })
  expect(await command(app, 'generate', 'later.ecore', '--out', '.')).toMatchObject({ status: 0 })
  app.write({ 'library.ts': read('library.ts.txt') })
  app.link('node_modules/vue', packageFolder('vue'))

  const { text, rolledBack, heard, shown, edited, undone, redone } = await run(app, EDITOR)
  expect(rolledBack).toEqual([text, 'Odes,Alps,,', 0, false])
  expect(shown).toEqual(['Odes,Alps,,', 'Songs,Andes,large,Ann', 'Odes,Alps,,'])
  expect(new Set(heard.slice(0, 5))).toEqual(
    new Set(['Songs.name', 'Andes.name', 'Andes.scale', 'Andes.borrower', 'Ann.loans']),
  )
  expect(edited).toMatch(
    /<!-- kept --><items [^>]*name="Songs"[^]*name="Andes"[^>]*scale="large"[^]*loans="\/\/@items.1"/,
  )
  expect([undone, redone]).toEqual([text, edited])
  expect(typeErrors(app, ['later.ts'])).toEqual([])
})
