import { romanValue } from '../numerals.ts'

/** Italian and Latin, with the spellings of early prints. */
const UNITS = ['prim+', 'sec[ou]nd|sicond', 'ter[zçtc]i?', 'quart', 'quint', 'se[sx]t', 'se[tp]tim', 'o[tc]tav', 'non']
const TENS = [
  'decim',
  'v(?:ent|i[gc])[ei]sim',
  'tr(?:ent|i[gc])esim',
  'qua(?:rant|drag)esim',
  '(?:cinquant|quinquag)esim',
  'se(?:ssant|xag|ssag)esim',
  'se(?:ttant|[tp]tuag)esim',
  'o(?:ttant|ctog|ttuag)esim',
  'no(?:vant|nag)esim',
]
const CARDINAL_UNITS = ['un', 'du', 'tre', 'quattr', 'cinqu', 'sei', 'sett', 'ott', 'nov']
const CARDINAL_TENS = ['', 'vent', 'trent', 'quarant', 'cinquant', 'sessant', 'settant', 'ottant', 'novant']
const TEENS = [
  'und[ie]c',
  'du?od[ie]c',
  'tredic',
  'quattordic',
  'quindic',
  'sedic',
  'dici?ass?ett',
  'diciott',
  'dici?ann?ov',
]
const ENDING = '(?:[oa]|u[sm])'

const stems: [string, number][] = [
  ...UNITS.map((unit, index): [string, number] => [unit, index + 1]),
  ...TEENS.map((teen, index): [string, number] => [`${teen}(?:es)?im`, index + 11]),
  ...UNITS.map((unit, index): [string, number] => [`(?:${unit})${ENDING}?decim`, index + 11]),
  ...TENS.flatMap((ten, tens): [string, number][] => [
    [ten, 10 * tens + 10],
    ...UNITS.map((unit, index): [string, number] => [
      `${ten}${ENDING}?(?:${unit})|${CARDINAL_TENS[tens] || '-'}[ia]?${CARDINAL_UNITS[index]}esim`,
      10 * tens + 11 + index,
    ]),
  ]),
  ['centesim', 100],
  ['unic', 1],
]
const ORDINALS = stems.map(([stem, value]) => ({ pattern: new RegExp(`^(?:${stem})${ENDING}$`), value }))
const MAY_BE_ORDINAL = /(?:im|mm|nd|r[zçtc]i?|[nsx]t|av|non|nic)(?:[oa]|u[sm])$/

/** `primo`, `Ventesima terza`, `QUARTODECIMO`, `tertius`; else null. */
export function ordinalValue(words: string): number | null {
  const word = words.toLowerCase().replace(/[ -]/g, '').replace('é', 'e')
  return MAY_BE_ORDINAL.test(word) ? (ORDINALS.find(({ pattern }) => pattern.test(word))?.value ?? null) : null
}

/** Digits, a Roman numeral in either case, or an ordinal; else null. */
export function numberValue(word: string): number | null {
  if (/^\d{1,6}$/.test(word)) return Number(word)
  return romanValue(word.toUpperCase().replace(/(?<=.)J$/, 'I')) ?? ordinalValue(word)
}
