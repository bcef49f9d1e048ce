import fs from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { NAME } from './installation.js'
import { ancestorsOf } from './paths.js'

const UNPACKED = 'plugins'
let temporary: string | undefined

/** Under the node_modules that is nearest to the project, or else to the current folder. */
export function cacheFolderOf(root: string): string | undefined {
  const modules = [...ancestorsOf(root), ...ancestorsOf(process.cwd())]
    .map((folder) => path.join(folder, 'node_modules'))
    .find((folder) => fs.existsSync(folder))
  return modules && path.join(modules, '.cache', NAME)
}

/** Where there is no cache, what must be in a file lasts as long as the process. */
export function scratchFolderOf(root: string): string {
  const cache = cacheFolderOf(root)
  if (cache || temporary) return (cache ?? temporary)!
  temporary = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), `${NAME}-`)))
  process.once('exit', () => fs.rmSync(temporary!, { recursive: true, force: true }))
  return temporary
}

/** Where the archives of a workspace are unpacked, since bundlers and TypeScript import only files. */
export function unpackedFolderOf(root: string): string {
  return path.join(scratchFolderOf(root), UNPACKED)
}

/** The folder of an archive is named by the hash of its content, and holds one with the name of its plug-in. */
const IN_ARCHIVE = new RegExp(`[/\\\\]${NAME}(?:-\\w+)?[/\\\\]${UNPACKED}[/\\\\][\\da-f]{12}[/\\\\]`)

export function isUnpacked(file: string): boolean {
  return IN_ARCHIVE.test(file)
}

/** Of an unpacked file. It starts with the name of the plug-in. */
export function pathFromPlugin(file: string): string {
  return file.split(IN_ARCHIVE).at(-1)!
}
