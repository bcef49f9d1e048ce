const DATE = /^(\d{4,6})-(\d\d?)-(\d\d?)(?:T(\d\d?):(\d\d?)(?::(\d\d?)(?:\.(\d+))?)?)?(Z|[+-]\d\d(?::?\d\d)?)?$/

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
  return new Date(normalizeDate(text))
}
