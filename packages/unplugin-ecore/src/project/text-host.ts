import { nodeHost, type Host } from '../compiler/host.js'
import { diskHost } from './disk-host.js'

/** The file system, with other content for some files, which need not exist. */
export function hostWith(contents: ReadonlyMap<string, Uint8Array>): Host {
  return {
    ...diskHost,
    readFile: (file) => contents.get(file) ?? nodeHost.readFile(file),
    realPath: (file) => (contents.has(file) ? file : nodeHost.realPath(file)),
    isDirectory: (file) => !contents.has(file) && nodeHost.isDirectory(file),
  }
}

/** Text is decoded already, so the encoding that it declares no longer holds. Every position stays as it is. */
export function bytesOfText(text: string): Uint8Array {
  const declaration = /^(\s*<\?xml[^>]*?)(encoding\s*=\s*(?:"[^"]*"|'[^']*'))/
  return Buffer.from(text.replace(declaration, (_, before: string, found: string) => before + found.replace(/./g, ' ')))
}
