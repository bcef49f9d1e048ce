const DATE = /^(\d{4,6})-(\d\d?)-(\d\d?)(?:T(\d\d?):(\d\d?)(?::(\d\d?)(?:\.(\d+))?)?)?(Z|[+-]\d\d(?::?\d\d)?)?$/
/** The usual spelling of a date that every month has, which needs no further check. */
const PLAIN_DATE =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3}(?:Z|[+-][01]\d[0-5]\d)?)?$/

/** One of EMF's date forms as text for `new Date`. A date without a zone stays without: it is local time, as in EMF. */
export function normalizeDate(text: string): string {
  const [, year, month = '', day = '', hour = '0', minute = '0', second = '0', fraction = '', zone = ''] =
    DATE.exec(text) ?? []
  const two = (digits: string) => digits.padStart(2, '0')
  const date = `${year && year.length > 4 ? `+${year.padStart(6, '0')}` : year}-${two(month)}-${two(day)}`
  const time = `${two(hour)}:${two(minute)}:${two(second)}.${fraction.padEnd(3, '0').slice(0, 3)}`
  const offset = zone.length > 1 ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}` : zone
  const normalized = `${date}T${time}${offset}`
  // `Date` rolls 30 February over into March.
  if (!year || Number.isNaN(Date.parse(normalized)) || new Date(`${date}T00:00Z`).getUTCDate() !== Number(day))
    throw new RangeError('expected a date such as 2024-05-31T12:00:00.000+0100')
  return normalized
}

export function parseDate(text: string): Date {
  if (!PLAIN_DATE.test(text)) return new Date(normalizeDate(text))
  return new Date(text.length > 24 ? `${text.slice(0, 26)}:${text.slice(26)}` : text)
}

/** In local time with its offset, as EMF writes a date. */
export function printDate(date: Date): string {
  const offset = -Math.round(date.getTimezoneOffset())
  const local = new Date(date.getTime() + offset * 60_000)
  const year = local.getUTCFullYear()
  if (!(year >= 0)) throw new RangeError('expected a valid date in the year 0 or later')
  const day = `${pad(year, 4)}-${pad(local.getUTCMonth() + 1)}-${pad(local.getUTCDate())}`
  const time = `${pad(local.getUTCHours())}:${pad(local.getUTCMinutes())}:${pad(local.getUTCSeconds())}`
  const zone = pad(Math.trunc(Math.abs(offset) / 60)) + pad(Math.abs(offset) % 60)
  return `${day}T${time}.${pad(local.getUTCMilliseconds(), 3)}${offset < 0 ? '-' : '+'}${zone}`
}

function pad(value: number, digits = 2): string {
  return `${value}`.padStart(digits, '0')
}
