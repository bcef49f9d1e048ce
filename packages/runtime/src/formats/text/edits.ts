export type Edit = readonly [start: number, end: number, text: string]

/** No two edits may overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = ''
  let done = 0
  for (const [start, end, replacement] of [...edits].sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    result += text.slice(done, start) + replacement
    done = end
  }
  return result + text.slice(done)
}
