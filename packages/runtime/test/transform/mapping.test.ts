import { disjunct, mapping, TransformError } from 'unplugin-ecore/transform'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Entry, File, Folder } from './fixtures/disk.ecore'
import { factory, Node } from './fixtures/net.ecore'
import { inRun, labels, sampleDisk, toNode } from './support.js'

function ringOf(length) {
  const files = Array.from({ length }, (_, index) => new File({ name: `f${index}` }))
  files.forEach((file, index) => file.links.push(files[(index + 1) % length]))
  return files
}

describe('results', () => {
  test('come from the factory', async () => {
    class MyNode extends Node {}
    factory.override(Node, MyNode)
    onTestFinished(() => factory.override(Node, Node))
    const { a } = sampleDisk()
    const { outputs } = await inRun(() => toNode(a))
    expect(outputs.net.root().constructor).toBe(MyNode)
  })

  test('are the very same for the same arguments, and the body runs once for them', async () => {
    const { a, b } = sampleDisk()
    const calls = []
    const tag = mapping(File, Node, (self, result, suffix, other) => {
      calls.push((result.label = self.name + suffix + (other?.name ?? '')))
    })
    await inRun(() => {
      expect(tag(a, 1)).toBe(tag(a, 1, undefined))
      expect(tag(a, 1, b)).toBe(tag(a, 1, b))
      expect(new Set([tag(a, 1), tag(a, '1'), tag(b, 1), tag(a, 1, b), tag(a, 1, a)]).size).toBe(5)
    })
    expect(calls).toEqual(['a1', 'a1b', 'a1', 'b1', 'a1a'])
  })

  test('do not depend on the index that map() passes', async () => {
    const { root, a } = sampleDisk()
    await inRun(() => {
      expect(root.entries.map(toNode)[0]).toBe(toNode(a))
      expect(Array.from(root.entries, toNode)[0]).toBe(toNode(a))
    })
  })

  test('depend on parameters with a default, and on a rest', async () => {
    const { a } = sampleDisk()
    const withDefault = mapping(File, Node, (self, result, suffix = '!') => void (result.label = self.name + suffix))
    const withRest = mapping(File, Node, (_, result, ...parts) => void (result.label = parts.join('')))
    const { outputs } = await inRun(() => [withDefault(a), withDefault(a, '?'), withRest(a, 1, 2), withRest(a, 1, 3)])
    expect(labels(outputs.net.contents)).toEqual(['a!', 'a?', '12', '13'])
  })

  test('are known before the body runs, so a cycle maps', async () => {
    const { a, b } = sampleDisk()
    a.links.push(b, a)
    b.links.push(a)
    const [first, second] = (await inRun(() => toNode(a))).outputs.net.contents
    expect(labels(first.next)).toEqual(['b', 'a'])
    expect(first.next[1]).toBe(first)
    expect(second.next[0]).toBe(first)
  })

  test('without a result class, the source is updated once and returned', async () => {
    const { a } = sampleDisk()
    const grow = mapping(File, (self, by) => void (self.size += by))
    const { outputs } = await inRun(() => [1, 2].forEach(() => expect(grow(a, 10)).toBe(a)))
    expect(a.size).toBe(11)
    expect(outputs.net.contents).toEqual([])
  })

  test('all() reaches each source, though the body moves it out of the list', async () => {
    const { root } = sampleDisk()
    const target = new Folder({ name: 'target' })
    await inRun(() => mapping(Entry, (self) => target.entries.push(self)).all(root.entries))
    expect(target.entries.map(({ name }) => name)).toEqual(['a', 'sub'])
  })
})

describe('when', () => {
  test('gives undefined where a guard fails, and makes nothing', async () => {
    const { a, b, sub } = sampleDisk()
    const large = mapping(Entry, Node, (self, result, _limit) => void (result.label = self.name))
      .when((self) => self instanceof File)
      .when((self, limit) => self.size > limit)
    const { outputs, trace } = await inRun(() => {
      expect(large(a, 100)).toBeUndefined()
      expect(labels(large.all([a, b, sub], 100))).toEqual(['b'])
    })
    expect(labels(outputs.net.contents)).toEqual(['b'])
    expect(trace.links).toHaveLength(1)
  })

  test('a result stays, though the body has made the guard false', async () => {
    const { a } = sampleDisk()
    const rename = mapping(File, (self) => void (self.name = 'z')).when((self) => self.name === 'a')
    await inRun(() => expect([rename(a), rename(a)]).toEqual([a, a]))
  })
})

describe('deferred', () => {
  const follow = mapping(File, Node, (self, result) => {
    if (self.size < 0) throw new Error('negative')
    result.label = self.name
    result.next = follow.all(self.links)
  }).deferred()

  test('follows a ring of any length, and is done when the outermost call returns', async () => {
    const files = ringOf(50_000)
    const { outputs } = await inRun(() => expect(follow(files[0]).next[0].label).toBe('f1'))
    const { contents } = outputs.net
    expect([contents.length, contents.at(-1).label]).toEqual([50_000, 'f49999'])
    expect(contents.at(-1).next[0] === contents[0]).toBe(true)
  })

  test('gives a calling mapping the result before it is filled in, also through a choice', async () => {
    const { a } = sampleDisk()
    const choice = disjunct(toNode).deferred()
    const { outputs } = await inRun(() => mapping(File, (self) => expect(choice(self).label).toBeUndefined())(a))
    expect(labels(outputs.net.contents)).toEqual(['a'])
  })

  test('an error names its own source, and drops the bodies that still wait', async () => {
    const links = [new File({ name: 'bad', size: -1 }), new File({ name: 'waiting' })]
    const first = new File({ name: 'first', links })
    const { outputs } = await inRun(() => expect(() => follow(first)).toThrow('failed on [File bad]: negative'))
    expect(labels(outputs.net.contents)).toEqual(['first'])
  })
})

describe('errors', () => {
  const cause = new RangeError('too large')
  const fails = mapping(File, Node, () => {
    throw cause
  })

  test('name the innermost mapping and its source, and keep the cause', async () => {
    const { root, a } = sampleDisk()
    const outer = mapping(Folder, Node, (self) => fails(self.entries[0]))
    const error = await inRun(() => outer(root)).catch((error) => error)
    expect(error).toBeInstanceOf(TransformError)
    expect(error.message).toBe("The mapping 'File to Node' failed on [File a]: too large")
    expect(error.source).toBe(a)
    expect(error.cause).toBe(cause)
  })

  test('use the given name, also in a guard', async () => {
    const guarded = toNode.named('toNode').when((self) => self.missing.feature)
    await expect(inRun(() => guarded(sampleDisk().a))).rejects.toThrow("The mapping 'toNode' failed on [File a]")
  })

  test('that main catches leave no half-made result', async () => {
    const { a, b } = sampleDisk()
    const { outputs, trace } = await inRun((_, { trace }) => {
      toNode(b)
      expect(trace.resultsOf(b)).toHaveLength(1)
      expect(() => fails(a)).toThrow('too large')
      expect(() => fails(a)).toThrow('too large')
    })
    expect(labels(outputs.net.contents)).toEqual(['b'])
    expect(trace.links.map(({ source }) => source.name)).toEqual(['b'])
    expect(trace.resultsOf(b)).toHaveLength(1)
  })

  test('tell of a recursion that is too deep', async () => {
    const files = ringOf(50_000)
    await expect(inRun(() => toNode(files[0]))).rejects.toThrow(
      /'Entry to Node' failed on \[File f\d+.*call stack.*deferred/,
    )
  })

  test('a mapping called outside a run says so', () => {
    expect(() => toNode(sampleDisk().a)).toThrow("The mapping 'Entry to Node' was called outside a run")
  })

  test.each([
    [new Folder({ name: 'x' }), '[Folder x]'],
    [undefined, 'undefined'],
    [[], 'an object of class Array'],
  ])('a source of the wrong class is refused (%#)', async (source, shown) => {
    await expect(inRun(() => fails(source))).rejects.toThrow(`takes an object of class File, not ${shown}`)
  })

  test('an async body or guard is refused', async () => {
    const { a } = sampleDisk()
    await expect(inRun(() => mapping(File, async () => {})(a))).rejects.toThrow('A mapping cannot be async')
    await expect(inRun(() => toNode.when(async () => false)(a))).rejects.toThrow('A guard cannot be async')
  })

  test.each([[[File]], [[File, Node]], [[undefined, () => {}]], [[File, 'Node', () => {}]]])(
    'a wrong definition is refused (%#)',
    (definition) => expect(() => mapping(...definition)).toThrow('mapping() takes a source class'),
  )
})

test('a guard gets a parameter that the body does not name, and must be a function', async () => {
  const ifLarger = mapping(File, Node, () => {}).when((self, size) => self.size > size)
  const { a, b } = sampleDisk()
  const { trace } = await inRun(() => ifLarger.all([a, b], 100))
  expect(trace.links.map(({ source }) => source)).toEqual([b])
  expect(() => toNode.when(undefined)).toThrow('when() takes a function')
})

test('all() refuses a single object, and a result class must not be abstract', async () => {
  await expect(inRun(() => toNode.all(sampleDisk().root))).rejects.toThrow(
    "all() of the mapping 'Entry to Node' takes a list, not [Folder root]",
  )
  expect(() => mapping(Node, Entry, () => {})).toThrow('cannot be of the abstract class Entry')
  expect(mapping(Node, class Own extends Entry {}, () => {}).name).toBe('Node to Entry')
})
