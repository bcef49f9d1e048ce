import type { Attribute } from './namespaces.js'

/** Offsets are those of the end of a tag, which `pinpoint` turns into what a problem is about. */
export interface XmlHandler {
  open(name: string, attributes: readonly Attribute[], offset: number): void
  close(offset: number): void
  text(text: string, offset: number): void
  /** Whether `text` would do nothing with blanks in the open element. They may then go unreported. */
  ignoresBlanks?(): boolean
  /** Without it, such a section is `text`. */
  cdata?(text: string, offset: number): void
  comment?(text: string, offset: number): void
  instruction?(text: string, offset: number): void
}
