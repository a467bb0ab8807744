import { romanValue } from '../numerals.ts'
import { typeNamed } from './division-types.ts'
import { numberValue, ordinalValue } from './ordinals.ts'

/** An edition's number. */
export interface Numeral {
  value: number
  /** `bis`, `a`, or empty. */
  suffix: string
}

/** What a heading says. */
export interface Head {
  text: string
  number: Numeral | null
  /** The word that goes with the number, in lower case: `canto`, `lassa`. Empty for a bare number. */
  word: string
  isRoman: boolean
  /** What comes before that word: `Inferno`. */
  above: string | null
  title: string | null
  /** The number could be a word, as in `I due vicini` or `Carlo V`. Only its neighbours can prove it. */
  isDoubtful: boolean
}

const LATIN_SUFFIX = 'bis|ter|quater|quinquies'
const SUFFIX = `(?:[ -]?(${LATIN_SUFFIX}|${LATIN_SUFFIX.toUpperCase()})| ?([a-z])(?=[.\\])]?$)|([a-z][A-Z]?)|(\\*+))?`
const LEADING = new RegExp(
  `^[[(–—-]? ?\\.?(\\d{1,5}|[IVXLCDM]+(?:\\.[IVXLC]+)?|[ivxlc]+(?=[.\\])]?$))[°º]?${SUFFIX}(?![\\p{L}\\d'’])(.*)$`,
  'u',
)
const SEPARATORS = /^[\s.,:;•·|°)\]–—-]+|[\s,:;•·|–—-]+$/g
const CLOSES = /^(?:fine|finis|finit|explicit|qui finisce|end)\b/i
/** In words. A longer heading is a rubric, whose numbers may be of anything. */
const LONGEST_PREFIX = 4

/** Null if nothing is left without the signs around it. */
export function cleanTitle(text: string): string | null {
  const title = text.replace(SEPARATORS, '').replace(/(?<=\p{L}{3})\.$/u, '')
  return /[\p{L}\d]/u.test(title) ? title : null
}

export function titleHead(text: string): Head {
  return { text, number: null, word: '', isRoman: false, above: null, title: cleanTitle(text), isDoubtful: false }
}

export function readHead(printed: string): Head {
  // A poem in octaves has thousands of these.
  if (/^\d{1,3}$/.test(printed)) {
    const number = { value: Number(printed), suffix: '' }
    return { text: printed, number, word: '', isRoman: false, above: null, title: null, isDoubtful: false }
  }
  const text = printed.slice(0, 400).replace(/\s+/g, ' ').trim()
  const leading = leadingNumber(text)
  if (leading !== null && !leading.isDoubtful) return leading
  return (CLOSES.test(text) ? null : wordAndNumber(text)) ?? leading ?? trailingNumber(text) ?? titleHead(text)
}

/** `XII`, `12 bis`, `IV. A Silvia`, `48 (RVF 366)`. */
function leadingNumber(text: string): Head | null {
  const found = LEADING.exec(text)
  if (!found) return null
  const [, digits, latin, letter, glued, stars, rest] = found
  const isRoman = !/\d/.test(digits)
  const value = isRoman ? romanValue(digits.replace('.', '').toUpperCase()) : Number(digits)
  // "Il", "La" and "Di" begin with a numeral's letter.
  if (value === null || (isRoman && glued)) return null
  const title = cleanTitle(rest)
  const suffix = (latin ?? letter ?? glued ?? stars ?? '').toLowerCase()
  const isSetOff = /^\s*[.:)\]–—([-]/.test(rest) && !/^[CDLM]$/.test(digits)
  const isDoubtful = title === null ? /^(?:[DM]I|[LDMCV][aeiou]|Il|1[2-9]\d\d)\W*$/.test(text) : !isSetOff
  return { ...titleHead(text), number: { value, suffix }, isRoman, title, isDoubtful }
}

/** `CANTO PRIMO`, `Inferno • Canto I`, `Prima giornata`, `Canto .XXXVI. et ultimo`. */
function wordAndNumber(text: string): Head | null {
  const words = [...text.slice(0, 120).matchAll(/[\p{L}\d]+/gu)]
  const endOf = (at: number): number => words[at].index + words[at][0].length
  for (let at = 0; at < words.length && at <= LONGEST_PREFIX; at++) {
    const word = words[at][0].toLowerCase()
    if (typeNamed(word) === null) continue
    const [next, second] = [words.at(at + 1)?.[0] ?? '', words.at(at + 2)?.[0] ?? '']
    const double = second === '' ? null : ordinalValue(next + second)
    const single = /^[dm]i$|^[dl]$/i.test(next) && second !== '' ? null : numberValue(next)
    const before =
      at === 1 || at === 2 ? ordinalValue(text.slice(0, words[at].index).replace(/^(?:il|la) /i, '')) : null
    const value = double ?? single ?? before
    if (value === null) continue
    const last = double !== null ? at + 2 : single !== null ? at + 1 : at
    const suffix = new RegExp(`^ (${LATIN_SUFFIX})\\b`, 'i').exec(text.slice(endOf(last)))
    const title = cleanTitle(text.slice(endOf(last) + (suffix?.[0].length ?? 0)).replace(/^\W*e[dt]? ultim[oa]/i, ''))
    const above = last === at ? null : cleanTitle(text.slice(0, words[at].index))
    const number = { value, suffix: suffix?.[1].toLowerCase() ?? '' }
    return { text, number, word, isRoman: false, above, title, isDoubtful: false }
  }
  return null
}

/** `Lassa 1`, `Notte II`, `Inferno V`. */
function trailingNumber(text: string): Head | null {
  const found = /^(\p{L}[\p{L}'’ ]{1,30}?)[ ,•-]+(\d{1,4}|[IVXLC]+|\p{L}{4,20})\.?(?: [([].*)?$/u.exec(text)
  const value = found && numberValue(found[2])
  if (!found || value === null) return null
  const head = { ...titleHead(text), number: { value, suffix: '' }, title: null }
  if (/^(?:inferno|purgatorio|paradiso)$/i.test(found[1])) return { ...head, word: 'canto', above: found[1] }
  return { ...head, word: found[1].toLowerCase(), isDoubtful: true }
}

/** Takes each doubtful number for a number where it is in series with its neighbour, and else for a title. */
export function settleHeads(heads: readonly Head[]): void {
  const byWord = new Map<string, Head[]>()
  for (const head of heads) {
    if (head.number === null) continue
    const key = `${head.word} ${head.isRoman}`
    if (!byWord.get(key)?.push(head)) byWord.set(key, [head])
  }
  const follows = (first?: Head, second?: Head): boolean =>
    !!first?.number && !!second?.number && second.number.value === first.number.value + 1
  const titles = [...byWord.values()].flatMap((series) =>
    series.filter((head, index) => {
      if (!head.isDoubtful) return false
      const near = (step: number): Head[] => [1, 2, 3].flatMap((n) => series[index + n * step] ?? [])
      const opensSeries = (next: Head): boolean => follows(head, next) && next.title !== null
      if (head.isRoman && head.number?.value === 1) return !near(1).slice(0, 1).some(opensSeries)
      return !near(-1).some((other) => follows(other, head)) && !near(1).some((other) => follows(head, other))
    }),
  )
  for (const head of titles) Object.assign(head, titleHead(head.text))
}
