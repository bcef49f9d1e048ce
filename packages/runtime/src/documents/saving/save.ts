import { Saver, type Saveable, type Saved, type SaveOptions } from './saver.js'

/** The two ways in which a format writes. */
export interface Writers {
  readonly format: string
  /** In EMF's layout. */
  write(saver: Saver): string
  /** With the text that the objects were loaded from. */
  patch(saver: Saver): Saved
}

export function save(subject: Saveable, options: SaveOptions, { format, write, patch }: Writers): Saved {
  const saver = new Saver(subject, options, format)
  if (saver.original) return patch(saver)
  const text = write(saver)
  // That is rare, so a new document is not searched for such objects beforehand.
  return saver.hasMetText ? patch(new Saver(saver.document ?? saver.roots, options, format, true)) : { text }
}
