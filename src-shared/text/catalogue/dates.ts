import { romanValue } from '../numerals.ts'

/** Both years are included. */
export type Years = readonly [first: number, last: number]

/** From the thirteenth. */
const ITALIAN_CENTURIES = ['due', 'tre', 'quattro', 'cinque', 'sei', 'sette', 'otto', 'nove']
const CENTURY_NAME = new RegExp(`\\b(${ITALIAN_CENTURIES.join('|')})cento\\b`)
const ORDINAL = '([ivx]{1,6}|\\d{1,2})(?:st|nd|rd|th|[°ºe^])?'
const CENTURY_WORD = '(?:s|sa?ec|secc|secol[oi]|century|cent)'
const NUMBERED_CENTURY = new RegExp(`\\b${CENTURY_WORD}\\b\\.? ?${ORDINAL}\\b|\\b${ORDINAL}[ -]${CENTURY_WORD}\\b`)
const YEAR = /(?<![\d'’])(?:1\d{3}|20\d\d)(?!\d)/g
/** `1304-21`, but not the month of `1304-05`. */
const SHORT_RANGE = /\b(1\d)(\d\d) ?[-–—/] ?['’]?(\d\d)(?![\d/-])/

/** The Trecento, 14, runs from 1300 to 1399, as its name says. */
export function yearsOfCentury(century: number): Years {
  return [century * 100 - 100, century * 100 - 1]
}

/** Takes a date as people write it: `1532`, `c. 1304–21`, `22/04/1532`. Null if it names no year from 1000 to 2099. */
export function yearsOfDate(date: string): Years | null {
  const whole = date.replace(SHORT_RANGE, (range, hundreds: string, first: string, last: string) =>
    last > first ? `${hundreds}${first}-${hundreds}${last}` : range,
  )
  const years = whole.match(YEAR)?.map(Number)
  return years ? [years.reduce((a, b) => Math.min(a, b)), years.reduce((a, b) => Math.max(a, b))] : null
}

export function dateOfYears([first, last]: Years): string {
  return first === last ? String(first) : `${first}-${last}`
}

/** That of the middle year. */
export function centuryOfYears([first, last]: Years): number {
  return Math.floor((first + last) / 200) + 1
}

/** 1600 fits the sixteenth century too, since many count it from 1501. */
export function fitsCentury([first, last]: Years, century: number): boolean {
  const [start, end] = yearsOfCentury(century)
  return first <= end + 1 && last >= start
}

/** A century that stands where a date might: `Trecento`, `'300`, `300`, `sec. XIV`, `14th century`. */
export function centuryInDate(date: string): number | null {
  const text = date.trim().toLowerCase()
  const hundreds = /(?:^|['’‘])([2-9])00(?![\d-])/.exec(text)
  if (hundreds) return Number(hundreds[1]) + 11
  const name = CENTURY_NAME.exec(text)
  if (name) return ITALIAN_CENTURIES.indexOf(name[1]) + 13
  const numbered = NUMBERED_CENTURY.exec(text)
  return numbered ? ordinalValue(numbered[1] ?? numbered[2]) : null
}

/** Where a century is expected, `14`, `XIV` and `1300` are one too. */
export function parseCentury(century: string): number | null {
  const text = century.trim().toLowerCase()
  const alone = new RegExp(`^${ORDINAL}(?:[.,]0*)?$`).exec(text)
  if (alone) return ordinalValue(alone[1])
  return /^(?:1\d|20)00s?$/.test(text) ? Number(text.slice(0, 2)) + 1 : centuryInDate(text)
}

function ordinalValue(numeral: string): number | null {
  const value = romanValue(numeral.toUpperCase()) ?? Number(numeral)
  return value >= 1 && value <= 21 ? value : null
}
