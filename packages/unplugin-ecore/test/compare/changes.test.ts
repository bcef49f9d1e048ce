import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import * as catalogue from '../../src/compare/catalogue.js'
import { CHANGES } from './changes.js'
import { breaksFiles, compareTexts } from './support.js'

const summaryOf = ({ code, breaks }) => (breaks.length ? `${code}: ${breaks.join(' ')}` : code)

test.each(CHANGES)('$name', ({ old, now, found }) => {
  const findings = compareTexts(old, now)
  expect(findings.map(summaryOf).sort()).toEqual(found)
  for (const { frame, line, column, side } of findings)
    expect(frame).toContain((side === 'old' ? old : now).split('\n')[line - 1].slice(column - 1, column + 19))
  expect(compareTexts(now, now)).toEqual([])
})

test('the annotation that a hint gives is the remedy', () => {
  const mended = CHANGES.flatMap(({ name, old, now }) => {
    const [finding, ...others] = compareTexts(old, now)
    const [remedy] = (!others.length && finding?.hint.match(/<eAnnotations.*/)) || []
    if (!remedy || finding.code === 'package-moved') return []
    const lines = now.split('\n')
    const tag = /<([\w:]+)/.exec(lines[finding.line - 1])[1]
    lines[finding.line - 1] = lines[finding.line - 1].replace(
      /(\/?)>$/,
      (_, isEmpty) => `>${remedy}${isEmpty && `</${tag}>`}`,
    )
    expect(breaksFiles(compareTexts(old, lines.join('\n'))), name).toBe(false)
    return finding.code
  })
  expect(mended.sort()).toEqual([
    'class-moved',
    'class-renamed',
    'feature-renamed',
    'literal-changed',
    'literal-renamed',
    'package-renamed',
    'uri-changed',
  ])
})

test('each code is tested and listed in the manual', () => {
  const codes = Object.values(catalogue)
    .map(({ code }) => code)
    .sort()
  // That one takes several files, and is tested with the command.
  const tested = [...CHANGES.flatMap(({ found }) => found.map((one) => one.split(':')[0])), 'package-unreferenced']
  expect([...new Set(tested)].sort()).toEqual(codes)
  const manual = readFileSync(new URL('../../../../docs/evolution.md', import.meta.url), 'utf8')
  const cells = manual
    .slice(manual.indexOf('### Findings'))
    .match(/^\|[^|]*/gm)
    .join('')
  expect(cells.match(/(?<=`)[a-z-]+(?=`)/g).sort()).toEqual(codes)
})
