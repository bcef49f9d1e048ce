import { readFileSync, statSync, type Stats } from 'node:fs'

/** Tells one state of a file or folder from the next, without reading it. */
export interface FileStamp extends Pick<Stats, 'ctimeMs' | 'dev' | 'ino' | 'size'> {
  /** It was changed so shortly before that a further change could get the same time. */
  readonly isRecent: boolean
}

export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false })
  } catch {
    // A link that loops, or a folder that may not be entered.
    return undefined
  }
}

/** Undefined for what is not there. */
export function stampOf(file: string): FileStamp | undefined {
  const stats = statOf(file)
  if (!stats) return undefined
  const { ctimeMs, dev, ino, size } = stats
  const tickMs = ctimeMs % 1000 === 0 ? 2000 : 20
  return { ctimeMs, dev, ino, size, isRecent: Math.abs(Date.now() - ctimeMs) < tickMs }
}

export function isUnchanged(before: FileStamp | undefined, now: FileStamp | undefined): boolean {
  if (!before || !now) return before === now
  return !before.isRecent && before.ctimeMs === now.ctimeMs && before.ino === now.ino && before.size === now.size
}

export function readIfPresent(file: string): string | undefined {
  return statSync(file, { throwIfNoEntry: false }) && readFileSync(file, 'utf8')
}

/** Only a file with such a text may be overwritten or deleted. */
export async function isGenerated(text: string): Promise<boolean> {
  const { GENERATED_MARK } = await import('../compiler/index.js')
  return text.trimStart().startsWith(GENERATED_MARK)
}

/** Git may check a generated file out with Windows' line ends. */
export function isSameText(onDisk: string | undefined, generated: string): boolean {
  return onDisk === generated || onDisk?.replaceAll('\r\n', '\n') === generated
}
