import { romanValue } from './numerals.ts'

/** A number sorts before a word. Digits are kept as a string, since they may be too many for a double. */
interface Token {
  isNumber: boolean
  value: string
}

/** In lower case only these count as numerals, since `di`, `mi` and `li` are words. */
const SMALL_NUMERAL = /^[ivx]+$|^xl[ivx]*$|^lx[ivx]*$/

function tokensOf(name: string): Token[] {
  const words = name.normalize('NFD').replace(/\p{M}/gu, '')
  return Array.from(words.matchAll(/\d+|\p{L}+/gu), ({ 0: word, index }) => {
    if (/^\d/.test(word)) return { isNumber: true, value: word.replace(/^0+/, '') }
    // "I Malavoglia" and "L'innocente" begin with articles.
    const isWord = word.length === 1 && index === 0 && /^.[ _'’]\p{L}/u.test(words)
    const roman =
      isWord || /^[CDM]$|^DI$/.test(word) ? null : romanValue(SMALL_NUMERAL.test(word) ? word.toUpperCase() : word)
    return roman === null ? { isNumber: false, value: word.toLowerCase() } : { isNumber: true, value: String(roman) }
  })
}

function compareStrings(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}

function compareNames(a: string, b: string): number {
  const [left, right] = [a, b].map((name) =>
    tokensOf(name.replace(/\.[a-z]{2,8}$/i, (end) => (/^\.[ivxl]+$/i.test(end) ? end : ''))),
  )
  for (let at = 0; at < left.length && at < right.length; at++) {
    const [x, y] = [left[at], right[at]]
    const order =
      Number(y.isNumber) - Number(x.isNumber) ||
      (x.isNumber ? x.value.length - y.value.length : 0) ||
      compareStrings(x.value, y.value)
    if (order !== 0) return order
  }
  return left.length - right.length || compareStrings(a, b)
}

/**
 * Orders names and `/`-separated paths as a reader would: `canto 2` before `canto 10`, `Canto V` before `Canto IX`,
 * without regard to case or accents. It does not depend on the locale, so every machine gives the same order.
 */
export function compareNatural(a: string, b: string): number {
  const [left, right] = [a.split('/'), b.split('/')]
  for (let at = 0; at < left.length && at < right.length; at++) {
    if (left[at] !== right[at]) return compareNames(left[at], right[at])
  }
  return left.length - right.length
}
