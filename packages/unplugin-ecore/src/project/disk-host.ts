import { nodeHost, type Host } from '../compiler/host.js'
import { search } from '../workspace/search.js'
import { isUnchanged, stampOf, type Stamp } from '../workspace/stamps.js'

const lastRead = new Map<string, { stamp: Stamp; bytes: WeakRef<Uint8Array> }>()

/** Each output asks for all the files that it is made from: the 19 files of Capella would take some 500 reads. */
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
