const DATE = /^(\d{4,6})-(\d\d?)-(\d\d?)(?:T(\d\d?):(\d\d?)(?::(\d\d?)(?:\.(\d+))?)?)?(Z|[+-]\d\d(?::?\d\d)?)?$/

/** The format that EMF writes, with optional milliseconds and zone. Each number in it has a fixed offset. */
const USUAL_DATE =
  /^[1-9]\d{3}-(?:0[1-9]|1[0-2])-[0-3]\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3}(?:[+-][01]\d[0-5]\d)?)?$/
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]

/** One of EMF's date forms as text for `new Date`. A date without a zone stays without: it is local time, as in EMF. */
export function normalizeDate(text: string): string {
  const [, year, month = '', day = '', hour = '0', minute = '0', second = '0', fraction = '', zone = ''] =
    DATE.exec(text.replace(/(?:GMT|UTC)$/, 'Z').replace(/GMT(?=[+-])/, '')) ?? []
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
  return (USUAL_DATE.test(text) && parseUsual(text)) || new Date(normalizeDate(text))
}

/** The fast path, several times as fast as `normalizeDate`, to which it leaves leap days and invalid days. */
function parseUsual(text: string): Date | undefined {
  const year = twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2)
  const month = twoDigitsAt(text, 5) - 1
  const day = twoDigitsAt(text, 8)
  if (day < 1 || day > MONTH_LENGTHS[month]!) return undefined
  const hour = twoDigitsAt(text, 11)
  const minute = twoDigitsAt(text, 14)
  const second = twoDigitsAt(text, 17)
  const millisecond = text.length > 19 ? Number(text.slice(20, 23)) : 0
  if (text.length <= 23) return new Date(year, month, day, hour, minute, second, millisecond)
  const offset = (twoDigitsAt(text, 24) * 60 + twoDigitsAt(text, 26)) * (text[23] === '-' ? -1 : 1)
  return new Date(Date.UTC(year, month, day, hour, minute - offset, second, millisecond))
}

function twoDigitsAt(text: string, index: number): number {
  return (text.charCodeAt(index) - 48) * 10 + text.charCodeAt(index + 1) - 48
}

const DAY = 86_400_000
const [ZERO, PLUS, MINUS, POINT, COLON, T] = [48, 43, 45, 46, 58, 84]
let lastDay = { number: NaN, text: '' }

/** As EMF writes a date: by default in local time. `offset` is in minutes east of UTC. */
export function printDate(date: Date, offset = -Math.round(date.getTimezoneOffset())): string {
  const local = date.getTime() + offset * 60_000
  const number = Math.floor(local / DAY)
  // The calendar is the slow part, and dates that follow each other are often of one day.
  if (number !== lastDay.number) lastDay = { number, text: printDay(new Date(local)) }
  return lastDay.text + printTime((local - number * DAY) | 0, offset)
}

/** Builds a flat string and not a rope: printing dates takes about a quarter less time than with a template. */
function printTime(sinceMidnight: number, offset: number): string {
  const hour = (sinceMidnight / 3_600_000) | 0
  const minute = ((sinceMidnight / 60_000) | 0) % 60
  const second = ((sinceMidnight / 1000) | 0) % 60
  const zoneHour = (Math.abs(offset) / 60) | 0
  const zoneMinute = Math.abs(offset) % 60
  // prettier-ignore
  return String.fromCharCode(
    T, digit(hour, 10), digit(hour, 1), COLON, digit(minute, 10), digit(minute, 1), COLON, digit(second, 10), digit(second, 1),
    POINT, digit(sinceMidnight, 100), digit(sinceMidnight, 10), digit(sinceMidnight, 1),
    offset < 0 ? MINUS : PLUS, digit(zoneHour, 10), digit(zoneHour, 1), digit(zoneMinute, 10), digit(zoneMinute, 1),
  )
}

function digit(number: number, place: number): number {
  return ZERO + (((number / place) | 0) % 10)
}

function printDay(day: Date): string {
  const year = day.getUTCFullYear()
  if (!(year >= 0)) throw new RangeError('expected a valid date in the year 0 or later')
  const padded = (number: number, digits: number) => `${number}`.padStart(digits, '0')
  return `${padded(year, 4)}-${padded(day.getUTCMonth() + 1, 2)}-${padded(day.getUTCDate(), 2)}`
}
