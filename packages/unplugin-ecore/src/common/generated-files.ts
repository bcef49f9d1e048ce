import { readFileSync, statSync } from 'node:fs'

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
