import type { Level } from '../document.ts'
import { typeNamed } from './division-types.ts'
import { numberValue } from './ordinals.ts'

/** What a user types to reach a place: `inf 5 100`, `Furioso XXIII 129, 3`. */
export interface Citation {
  /** What comes before the numbers, in lower case and without accents. */
  words: string[]
  /** As a level's `n`. An argument is `arg`. */
  numbers: string[]
}

/** They look like Roman numerals. */
const WORDS = /^(?:di|mi|li|ci|d|l|m)$/
const FILLER = /^(?:vv|verso|versi|verse|ott|st|sc)$/
const SUFFIX = /^(?:bis|ter|quater|quinquies)$/

const wordsOf = (text: string): string[] =>
  text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .match(/[\p{L}\d]+/gu) ?? []

/** Null unless it ends in a number. Of a range of verses it gives the first. */
export function parseCitation(typed: string): Citation | null {
  const single = typed.replace(/(?<=\d)\s*[-–]\s*\d+\s*$/, '')
  // "v." is the verse after another number, and else the fifth canto.
  const tokens = wordsOf(
    single.replace(/(\w+)[\s,]+v\.(?=\s*\d)/, (all, before: string) =>
      numberValue(before) === null ? all : `${before} `,
    ),
  )
  const numbers: string[] = []
  let suffix = ''
  for (let token; (token = tokens.at(-1)) !== undefined; tokens.pop()) {
    const word = token.toLowerCase()
    const value = WORDS.test(token) ? null : numberValue(word)
    if (SUFFIX.test(word)) suffix = word
    else if (value !== null || /^\d+[a-z]+$/.test(word)) {
      numbers.unshift(`${value ?? word}${suffix}`)
      suffix = ''
    } else if (word === 'arg' || typeNamed(word) === 'argument') numbers.unshift('arg')
    // After a number "par." is a paragraph, and else the Paradiso.
    else if (word === 'par' && numbers.length > 0 && numberValue(tokens.at(-2)?.toLowerCase() ?? '') !== null) continue
    else if (numbers.length === 0 || !(FILLER.test(word) || (typeNamed(word) ?? 'poem') !== 'poem')) break
  }
  return numbers.length > 0 ? { words: tokens.map((word) => word.toLowerCase()), numbers } : null
}

/** A level's number as a citation has it. */
export const numberOf = ({ type, n }: Level): string => (type === 'argument' ? 'arg' : n)

/**
 * Whether a place is the one cited, or lies inside it. Each typed word must begin a word of `workName` (say its author,
 * title and siglum) or of a title in the place.
 */
export function matchesCitation(place: readonly Level[], { words, numbers }: Citation, workName = ''): boolean {
  const begins = (levels: readonly Level[]): boolean =>
    numbers.every((n, at) => at < levels.length && numberOf(levels[at]) === n)
  const numbered = place.filter(({ title }) => title === undefined)
  const titles = place.flatMap(({ title }) => title ?? [])
  const isIn = (name: string) => (word: string) => wordsOf(name.toLowerCase()).some((own) => own.startsWith(word))
  // `Commedia 1 5 100` gives the cantica by its number.
  if (!begins(numbered) && !(place.length > 2 && numbers.length === place.length && begins(place))) return false
  // `Adone 3` is a canto, and no verse of the dedication.
  if (titles.length > 0 && numbered.length === 1 && !words.some(isIn(titles.join(' ')))) return false
  return words.every(isIn(`${workName} ${titles.join(' ')}`))
}
