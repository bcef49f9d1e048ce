import { EObject } from 'unplugin-ecore/runtime'
import { disjunct, mapping, polymorphic, template } from 'unplugin-ecore/transform'
import { describe, expect, test } from 'vitest'
import { Archive, Entry, File, Folder } from './fixtures/disk.ecore'
import { Node } from './fixtures/net.ecore'
import { inRun, sampleDisk, toNode } from './support.js'

const file = new File({ name: 'file' })
const folder = new Folder({ name: 'folder' })
const archive = new Archive({ name: 'archive' })

describe.each([
  {
    kind: 'mappings',
    rule: (type, label = type.name) =>
      mapping(type, Node, (_, result, end) => void (result.label = label + (end ?? ''))),
    read: (result) => result?.label ?? '',
  },
  {
    kind: 'templates',
    rule: (type, label = type.name) => template(type, (_, end) => label + (end ?? '')),
    read: String,
  },
])('$kind', ({ rule, read }) => {
  async function chosen(choice, objects, ...parameters) {
    let results
    await inRun(() => (results = objects.map((object) => read(choice(object, ...parameters)))))
    return results
  }

  test('a disjunct takes the first case whose class and guard fit', async () => {
    const cases = [rule(File, 'named').when(({ name }) => name === 'archive'), rule(Entry), rule(File)]
    expect(await chosen(disjunct(...cases), [archive, file, folder], '!')).toEqual(['named!', 'Entry!', 'Entry!'])
  })

  test('a polymorphic rule takes the most specific class, in any order of the cases', async () => {
    const cases = [rule(EObject), rule(Entry), rule(File), rule(Folder), rule(Archive)]
    for (const order of [cases, cases.toReversed()])
      expect(await chosen(polymorphic(...order), [file, folder, archive, new Node()])).toEqual([
        'File',
        'Folder',
        'Archive',
        'EObject',
      ])
  })

  test('a second supertype beats their common one, and between the two the order of the cases decides', async () => {
    expect(await chosen(polymorphic(rule(Entry), rule(Folder)), [archive])).toEqual(['Folder'])
    expect(await chosen(polymorphic(rule(Entry), rule(Folder), rule(File)), [archive])).toEqual(['Folder'])
    expect(await chosen(polymorphic(rule(Entry), rule(File), rule(Folder)), [archive])).toEqual(['File'])
  })

  test("a user's subclass is more specific than its model class", async () => {
    class MyFile extends File {}
    expect(await chosen(polymorphic(rule(File), rule(MyFile)), [file, new MyFile()])).toEqual(['File', 'MyFile'])
  })

  test('a failing guard passes the object to the next most specific case', async () => {
    const cases = [rule(Entry), rule(File), rule(Archive).when(() => false)]
    expect(await chosen(polymorphic(...cases), [archive])).toEqual(['File'])
  })

  test('with a leading class, an object that no case takes gives nothing', async () => {
    expect(await chosen(polymorphic(Entry, rule(File)), [file, folder])).toEqual(['File', ''])
    await expect(chosen(polymorphic(rule(File)), [folder])).rejects.toThrow('class File, not [Folder folder]')
  })

  test('choices nest, and take guards', async () => {
    const inner = disjunct(rule(Folder), rule(Archive)).when(({ name }) => name !== 'folder')
    expect(await chosen(polymorphic(rule(Entry), inner), [file, folder, archive])).toEqual(['Entry', 'Entry', 'Folder'])
  })
})

test('a choice gives the result of its case, and keeps to it when a guard changes', async () => {
  const { a } = sampleDisk()
  const choice = disjunct(
    mapping(File, Node, () => {}).when(({ size }) => size > 5),
    toNode,
  )
  await inRun(() => {
    const first = choice(a)
    a.size = 10
    expect(choice(a)).toBe(first)
    expect(toNode(a)).toBe(first)
  })
})

test('a template that applies with empty text ends the search', () => {
  expect(
    String(
      disjunct(
        template(File, () => ''),
        template(Entry, () => 'entry'),
      )(file),
    ),
  ).toBe('')
})

test('mappings and templates do not mix', () => {
  expect(() =>
    disjunct(
      toNode,
      template(File, () => ''),
    ),
  ).toThrow('one or more mappings, or one or more templates')
  expect(() => polymorphic()).toThrow('polymorphic() takes')
})
