import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { file, template, text } from 'unplugin-ecore/transform'
import { expect, onTestFinished, test, vi } from 'vitest'
import { File, Folder } from './fixtures/disk.ecore'
import { renderDisk, sampleDisk, temporaryFolder } from './support.js'

const size = template(File, (self) => `${self.name}: ${self.size}`)
const listing = template(
  Folder,
  (self) => text`
    folder ${self.name}
      ${file(`${self.name}/sizes.txt`, self.entries.filter((entry) => entry instanceof File).map(size))}
      ${file(`${self.name}/name.txt`, self.name)}
  `,
)

/** Makes a harmless file first, which must not be written if one of the others is refused. */
function writeTo(out, ...paths) {
  const main = template(File, () => ['first.txt', ...paths].map((path) => file(path, 'text')))
  return renderDisk(main, sampleDisk().a, { out })
}

test("file blocks take their text out of the run's text", async () => {
  const { files, text, written } = await renderDisk(listing, sampleDisk().root)
  expect(Object.fromEntries(files)).toEqual({
    'root/sizes.txt': 'a: 1\n',
    'root/name.txt': 'root',
    'sub/sizes.txt': 'b: 200\n',
    'sub/name.txt': 'sub',
  })
  expect(text).toBe('folder root\nfolder sub\n')
  expect(written).toEqual([])
})

test('the trace tells which objects made a file', async () => {
  const { root, sub, b } = sampleDisk()
  const { trace } = await renderDisk(listing, root)
  expect(trace.sourcesOf('sub/sizes.txt')).toEqual([sub, b])
  expect(trace.sourcesOf('sub/name.txt')).toEqual([sub])
  expect(trace.linksTo('sub/sizes.txt').map(({ rule }) => rule)).toEqual([listing, size])
  expect(trace.filesOf(sub)).toEqual(['sub/sizes.txt', 'sub/name.txt'])
})

test('only changed files are written, each by a rename', async () => {
  const out = join(temporaryFolder(), 'new/folder')
  const { root, b } = sampleDisk()
  expect((await renderDisk(listing, root, { out })).written).toHaveLength(4)
  const inodes = () => ['name.txt', 'sizes.txt'].map((name) => statSync(join(out, 'sub', name)).ino)
  const before = inodes()
  b.size = 3
  expect((await renderDisk(listing, root, { out })).written).toEqual([join(out, 'sub/sizes.txt')])
  expect(readFileSync(join(out, 'sub/sizes.txt'), 'utf8')).toBe('b: 3\n')
  expect(inodes().map((inode, index) => inode === before[index])).toEqual([true, false])
})

test.each([
  [['../x'], 'leaves the output folder'],
  [['a/../../x'], 'leaves the output folder'],
  [['..\\x'], 'leaves the output folder'],
  [['C:x'], 'leaves the output folder'],
  [[''], 'names no file'],
  [['a/'], 'names no file'],
  [['a/..'], 'names no file'],
  [[undefined], 'must be a string'],
  [['a/b', './a//c/../b'], "The file 'a/b' has been made already, by 'File' for [File a]"],
  [['a/b/c', 'a'], "'a' is a file, and a folder of 'a/b/c'"],
])('%j is refused, and nothing is written', async (paths, message) => {
  const folder = temporaryFolder()
  await expect(writeTo(join(folder, 'out'), ...paths)).rejects.toThrow(message)
  expect(readdirSync(folder)).toEqual([])
})

test('an absolute path is refused', async () => {
  await expect(writeTo(temporaryFolder(), join(temporaryFolder(), 'x'))).rejects.toThrow('leaves the output folder')
})

test('a link may lead within the folder, but not out of it', async () => {
  const [out, outside] = [temporaryFolder(), temporaryFolder()]
  writeFileSync(join(outside, 'mine.txt'), 'mine')
  symlinkSync(outside, join(out, 'away'))
  symlinkSync(join(outside, 'mine.txt'), join(out, 'mine.txt'))
  mkdirSync(join(out, 'real'))
  symlinkSync(join(out, 'real'), join(out, 'alias'))
  await expect(writeTo(out, 'away/new/x')).rejects.toThrow('leaves the output folder through the link')
  await expect(writeTo(out, 'mine.txt')).rejects.toThrow('leaves the output folder through the link')
  await expect(writeTo(out, 'alias/x', 'real/x')).rejects.toThrow("'alias/x' and 'real/x' are one file")
  await writeTo(out, 'alias/x')
  expect(readdirSync(join(out, 'real'))).toEqual(['x'])
  expect(readdirSync(outside)).toEqual(['mine.txt'])
})

test('a folder or file in the way is found before anything is written', async () => {
  const out = temporaryFolder()
  mkdirSync(join(out, 'folder'))
  writeFileSync(join(out, 'file'), '')
  await expect(writeTo(out, 'folder')).rejects.toThrow('is a folder')
  await expect(writeTo(out, 'file/x')).rejects.toThrow('is not a folder')
  expect(readdirSync(out)).toEqual(['file', 'folder'])
})

test('paths that differ in case only are refused where the system ignores case', async () => {
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('darwin')
  onTestFinished(() => platform.mockRestore())
  await expect(writeTo(temporaryFolder(), 'URL.java', 'Url.java')).rejects.toThrow('are one file on this system')
})

test('a file block outside a run says so', () => {
  expect(() => listing(sampleDisk().sub)).toThrow("The file block for 'sub/sizes.txt' was called outside a run")
})
