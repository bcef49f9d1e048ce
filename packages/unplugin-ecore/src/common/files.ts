import { readFileSync, statSync, type Stats } from 'node:fs'
import { statOf } from '../compiler/host.js'

/** Metadata by which a change to a file or folder is detected without reading it. */
export interface FileStamp extends Pick<Stats, 'ctimeMs' | 'dev' | 'ino' | 'size'> {
  /** The last change is so recent that another one could get the same timestamp. */
  readonly isRecent: boolean
}

/** Undefined if the file does not exist. */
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

/** Only generated files may be overwritten or deleted. */
export async function isGenerated(text: string): Promise<boolean> {
  const { GENERATED_MARK } = await import('../compiler/index.js')
  return text.trimStart().startsWith(GENERATED_MARK)
}

/** Git may check a generated file out with Windows' line ends. */
export function isSameText(onDisk: string | undefined, generated: string): boolean {
  return onDisk === generated || onDisk?.replaceAll('\r\n', '\n') === generated
}
