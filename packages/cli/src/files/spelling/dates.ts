export type DateOrder = 'dmy' | 'mdy'

const MONTHS = 'january february march april may june july august september october november december'.split(' ')
const ZONE_HOURS: Record<string, number> = {
  ...{ z: 0, ut: 0, utc: 0, gmt: 0, cet: 1, cest: 2, eet: 2, eest: 3, jst: 9 },
  ...{ est: -5, edt: -4, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
}
const LONGEST = 80
/** As seconds this is the year 5138, and as milliseconds 1973. */
const SECONDS_END = 1e11

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/
const COMPACT = /^(\d{4})(\d\d)(\d\d)t(\d\d)(\d\d)(\d\d)/
const CLOCK = /(?:t|,? +(?:at )?)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?(?:([ap])\.?m\.?)?/
const ZONE = /^ ?([a-z]{1,4})? ?(?:([+-])(\d\d?):?(\d\d)?)?(?: \(.*\))?( \d{4})?$/
const YEAR_FIRST = /^(\d{4})[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?$/
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/
const DAY_AND_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?([a-z]{3,})\.?,?[-/ ]?(\d{4}|\d\d)$/
const NAME_AND_DAY = /^([a-z]{3,})\.?[- ]+(\d\d?)(?:st|nd|rd|th)?,?[- ](\d{4})$/

/**
 * A date as Unix seconds, in UTC unless it names a zone. `Date.parse` will not do: it reads local time, takes 01/02 as
 * January, and finds a date in "peer 1".
 */
export function parseDate(cell: string, order: DateOrder): number | undefined {
  if (cell.length > LONGEST) return undefined
  const text = cell.toLowerCase().replace(/\s+/g, ' ').replace(WEEKDAY, '').replace(COMPACT, '$1-$2-$3t$4:$5:$6')
  const clock = CLOCK.exec(text)
  if (clock === null) return parseDay(text, order)

  const zone = ZONE.exec(text.slice(clock.index + clock[0].length))
  if (zone === null) return undefined
  // The `date` command puts the year last.
  const [, name = 'utc', sign, zoneHours = 0, zoneMinutes = 0, year = ''] = zone
  const offset = ZONE_HOURS[name] * 3600 + (sign === '-' ? -60 : 60) * (Number(zoneHours) * 60 + Number(zoneMinutes))

  const [hours, minutes, seconds] = [clock[1], clock[2], clock[3]?.replace(',', '.') ?? 0].map(Number)
  const half = clock[4]
  if (hours > (half ? 12 : 23) || minutes > 59 || seconds >= 61) return undefined
  const hour = half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours
  const day = parseDay(text.slice(0, clock.index) + year, order)
  return day === undefined || Number.isNaN(offset) ? undefined : day + hour * 3600 + minutes * 60 + seconds - offset
}

function parseDay(text: string, order: DateOrder): number | undefined {
  let match = YEAR_FIRST.exec(text)
  if (match) return midnight(match[1], Number(match[2]), match[3])
  match = YEAR_LAST.exec(text)
  if (match) {
    // Nobody who puts the month first writes dots.
    const [day, month] = order === 'dmy' || match[2] === '.' ? [match[1], match[3]] : [match[3], match[1]]
    return midnight(match[4], Number(month), day)
  }
  match = DAY_AND_NAME.exec(text)
  if (match) return midnight(match[3], monthNamed(match[2]), match[1])
  match = NAME_AND_DAY.exec(text)
  return match ? midnight(match[3], monthNamed(match[1]), match[2]) : undefined
}

function monthNamed(name: string): number {
  return MONTHS.findIndex((month) => month.startsWith(name)) + 1
}

/** The start of a day that is in the calendar. Two-digit years run from 1969 to 2068, as in POSIX. */
export function midnight(year: string, month: number, day: string): number | undefined {
  const century = year.length > 2 ? 0 : Number(year) < 69 ? 2000 : 1900
  const date = new Date(Date.UTC(century + Number(year), month - 1, Number(day)))
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === Number(day) ? date.getTime() / 1000 : undefined
}

/** Seconds from a count of seconds, milliseconds, microseconds or nanoseconds. */
export function toSeconds(count: number): number {
  let unit = 1
  while (count / unit >= SECONDS_END && unit < 1e9) unit *= 1000
  return count / unit
}
