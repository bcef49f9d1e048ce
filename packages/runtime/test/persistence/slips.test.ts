import { compile } from 'unplugin-ecore/api'
import ecore from 'unplugin-ecore/ecore'
import { loadJson } from 'unplugin-ecore/json'
import { loadXmi } from 'unplugin-ecore/xmi'
import { expect, test } from 'vitest'

const URI = 'http://www.eclipse.org/emf/2002/Ecore'
const XMI = `<ecore:EPackage xmlns:ecore="${URI}"\n  name="a" nsURI="urn:a">\n  <eSubpackages name="b"/>\n</ecore:EPackage>\n`
const JSON_TEXT = `{\n  "eClass": "${URI}#//EPackage",\n  "name": "a"\n}\n`

test.each([
  ['a fence', (text) => `\`\`\`\n${text}\`\`\`\n`, 'code fence of Markdown'],
  ['a pointer', () => 'version https://git-lfs.github.com/spec/v1\nsize 3\n', 'Git LFS'],
  ['a page', () => '<!DOCTYPE html>\n<html><head><meta charset="utf-8"></head></html>', 'web page'],
  ['a no-break space', (text) => text.replace('\n  ', '\n\xa0 '), 'U+00A0'],
  ['the end-of-file mark of DOS', (text) => `${text}\x1a`, 'U+001A'],
  ['typographic quotes', (text) => text.replace('"a"', '“a”'), 'typographic “'],
])('all three readers name %s as the cause', async (_, damage, cause) => {
  expect(() => loadXmi(damage(XMI), ecore)).toThrow(cause)
  expect(() => loadJson(damage(JSON_TEXT), ecore)).toThrow(cause)
  await expect(compile(Buffer.from(damage(XMI)))).rejects.toThrow(cause)
})

test('a no-break space between elements is named', () => {
  expect(() => loadXmi(XMI.replace('  <eSub', '\xa0<eSub'), ecore)).toThrow(
    'The invisible character U+00A0 belongs to no feature',
  )
})

test.each([
  ['"a",', '4:1: Malformed JSON: no comma may stand before }'],
  ['"a" // why', '3:15: Malformed JSON: JSON has no comments'],
  ["'a'", 'text takes double quotes'],
  ['-Infinity', 'write NaN and Infinity as text'],
  ['None', 'true, false and null'],
  ['012', 'cannot start with 0'],
  ['"C:\\users"', 'write a backslash as \\\\'],
  ['"a\nb"', 'write a line break as \\n'],
  ['"a"}\n{"name": "b"', 'put several roots into one array'],
])('JSON says what is wrong with %j', (value, cause) => {
  expect(() => loadJson(JSON_TEXT.replace('"a"', value), ecore)).toThrow(cause)
})
