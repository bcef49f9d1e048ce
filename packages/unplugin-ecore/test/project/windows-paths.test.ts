import { win32 } from 'node:path'
import { expect, test } from 'vitest'
import { ancestorsOf, isInside, isInstalled, relativeSpecifier } from '../../src/common/paths.js'

test.each([
  ['C:\\app\\a.ecore', 'C:\\app\\models\\b.ecore', './models/b.ecore'],
  ['C:/app/models/a.ecore', 'c:\\app\\b.ecore', '../b.ecore'],
  ['C:\\app\\a.ecore', 'C:\\app\\..b.ecore', './..b.ecore'],
  ['C:\\app\\a.ecore', 'D:\\shared\\b.ecore', 'D:/shared/b.ecore'],
  ['\\\\host\\share\\a.ecore', '\\\\host\\share\\m\\b.ecore', './m/b.ecore'],
])('%s imports %s as %s', (importer, target, specifier) => {
  expect(relativeSpecifier(importer, target, win32)).toBe(specifier)
})

test('a folder holds neither its namesakes nor another drive', () => {
  const files = ['c:/app/a.ecore', 'C:\\app\\..a.ecore', 'C:\\apple\\a.ecore', 'D:\\app\\a.ecore']
  expect(files.map((file) => isInside('C:\\app', file, win32))).toEqual([true, true, false, false])
})

test('node_modules counts only below the root or beside it', () => {
  expect(isInstalled('C:\\app', 'C:/app/node_modules/x/a.ecore', win32)).toBe(true)
  expect(isInstalled('C:\\repo\\app', 'C:\\repo\\node_modules\\x\\a.ecore', win32)).toBe(true)
  expect(isInstalled('C:\\node_modules\\app', 'C:\\node_modules\\app\\a.ecore', win32)).toBe(false)
})

test('the way up ends at the drive or the share', () => {
  expect(ancestorsOf('C:\\a\\b', win32)).toEqual(['C:\\a\\b', 'C:\\a', 'C:\\'])
  expect(ancestorsOf('\\\\host\\share\\a', win32)).toEqual(['\\\\host\\share\\a', '\\\\host\\share\\'])
})
