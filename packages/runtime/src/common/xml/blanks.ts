// XML has four blanks, and `trim` and `\s` know many more.

export const NOT_BLANK = /[^ \t\r\n]/

export function isBlank(text: string): boolean {
  return !NOT_BLANK.test(text)
}
