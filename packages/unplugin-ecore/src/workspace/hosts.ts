import { isUnchanged, stampOf, type FileStamp } from '../common/files.js'
import { nodeHost, type Host } from '../compiler/host.js'
import { search } from './search.js'

const lastRead = new Map<string, { stamp: FileStamp; bytes: WeakRef<Uint8Array> }>()

/** Caches contents, since each output checks all its inputs: Capella's 19 files would take about 500 reads. */
function readFile(file: string): Uint8Array | undefined {
  const stamp = stampOf(file)
  if (!stamp) return undefined
  const last = lastRead.get(file)
  const bytes = (isUnchanged(last?.stamp, stamp) && last!.bytes.deref()) || nodeHost.readFile(file)
  if (bytes) lastRead.set(file, { stamp, bytes: new WeakRef(bytes) })
  return bytes
}

/** The file system, with the search of the workspace. */
export const diskHost: Host = { ...nodeHost, readFile, search }

/** The file system, with other content for some files, which need not exist. */
export function hostWith(contents: ReadonlyMap<string, Uint8Array>): Host {
  return {
    ...diskHost,
    readFile: (file) => contents.get(file) ?? nodeHost.readFile(file),
    realPath: (file) => (contents.has(file) ? file : nodeHost.realPath(file)),
    isDirectory: (file) => !contents.has(file) && nodeHost.isDirectory(file),
  }
}

/** Encodes as UTF-8. The `encoding` declaration is overwritten with spaces, so that positions do not shift. */
export function bytesOfText(text: string): Uint8Array {
  const declaration = /^(\s*<\?xml[^>]*?)(encoding\s*=\s*(?:"[^"]*"|'[^']*'))/
  return Buffer.from(text.replace(declaration, (_, before: string, found: string) => before + found.replace(/./g, ' ')))
}
