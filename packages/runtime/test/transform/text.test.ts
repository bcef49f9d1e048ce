import { join, template, text } from 'unplugin-ecore/transform'
import { describe, expect, test } from 'vitest'
import { Entry, File, Folder } from './fixtures/disk.ecore'
import { renderDisk, sampleDisk } from './support.js'

const lines = (snippet) => String(snippet).split('\n')

describe('the tag', () => {
  test('takes the margin and the first and last line off a block', () => {
    expect(
      lines(text`
        a

          b
    `),
    ).toEqual(['a', '', '  b'])
  })

  test('leaves text alone that starts on the first line', () => {
    expect(String(text`  a\n  ${1} ${2n}\n`)).toBe('  a\n  1 2\n')
    expect(String(text`\n  a`)).toBe('\n  a')
  })

  test('indents each line of a value as the line that it is in, but no empty line', () => {
    expect(
      lines(text`
      if {
        call(${'a,\n  b'})
      \t${'c\n\nd'}
      }
    `),
    ).toEqual(['if {', '  call(a,', '    b)', '\tc', '', '\td', '}'])
  })

  test('gives each item of a list a line, and leaves out what is empty', () => {
    expect(
      lines(text`
      start
        ${[0, undefined, new Set(['a', 'b']), false, '']}
        ${[]}${null}
      end${false}
    `),
    ).toEqual(['start', '  0', '  a', '  b', 'end'])
  })

  test('does not read a value as a template or a pattern', () => {
    expect(String(text`  <${"$& ${x} \\n $'"}>`)).toBe("  <$& ${x} \\n $'>")
  })

  test('join() takes any separator', () => {
    expect(String(join(['a', '', text`b`, undefined, 3], ', '))).toBe('a, b, 3')
  })

  test.each([
    [sampleDisk().a, '[File a]'],
    [true, 'true'],
    [Promise.resolve(), 'an object of class Promise'],
  ])('refuses a value that has no text (%#)', (value, shown) => {
    expect(() => text`${value}`).toThrow(`Text cannot hold ${shown}`)
  })

  test('refuses a backslash that escapes nothing', () => {
    expect(() => text`\users`).toThrow('Write a backslash as \\\\')
  })
})

describe('templates', () => {
  const tree = template(
    Entry,
    (self, mark) => text`
      ${mark} ${self.name}
        ${self instanceof Folder && self.entries.map((entry) => tree(entry, '-'))}
    `,
  )

  test('nest, take parameters, and work outside a run', () => {
    expect(lines(tree(sampleDisk().root, '*'))).toEqual(['* root', '  - a', '  - sub', '    - b'])
  })

  test('main templates run in turn on each object of their class where the guard holds', async () => {
    const large = template(File, ({ name }) => `large ${name}`).when(({ size }) => size > 100)
    const result = await renderDisk([large, template(Folder, ({ name }) => name)], sampleDisk().root)
    expect(result.text).toBe('large b\nroot\nsub\n')
    expect(result.files.size).toBe(0)
  })

  test('an error names the innermost template and its source', async () => {
    const inner = template(File, (self) => self.missing.feature).named('inner')
    const run = renderDisk(
      template(Folder, (self) => inner(self.entries[0])),
      sampleDisk().root,
    )
    await expect(run).rejects.toThrow("The template 'inner' failed on [File a]: Cannot read")
  })

  test('main must be a template', () => {
    expect(() => renderDisk(() => '', sampleDisk().root)).toThrow('must be a template or a list of templates')
  })
})

test('text with parentheses, and join() without a list, say what they take', () => {
  expect(() => text('a')).toThrow('text is a tag')
  expect(() => join('ab', ', ')).toThrow("join() takes a list, not 'ab'")
})
