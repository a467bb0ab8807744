import { romanValue } from '../numerals.ts'

const DIVISION =
  'canto|cantare|cantica|capitolo|capo|cap\\.|libro|parte|atto|scena|giornata|novella|sonetto|canzone|ode|satira|' +
  'egloga|ecloga|elegia|epistola|lettera|volume|tomo|sezione|quadro|chapter|book|part|act|scene|hoofdstuk|deel|' +
  'boek|розділ|частина|глава'
export const ORDINAL =
  '(?:prim|second|terz|terti|quart|quint|sest|settim|ottav|non|decim|undecim|duodecim|ultim|unic)[oa]' +
  '|[a-z]{2,14}[eé]sim[oa]|(?:[a-z]{0,12}sim[oa]|decim[oa]) ?(?:prim|second|terz|quart|quint|sest|settim|ottav|non)[oa]' +
  '|(?:terz|terti|quart|quint|sest)[oa] ?decim[oa]'
const NUMBER = `(?:\\d{1,4}[°ºª]?|[ivxlcdm]{1,12}|${ORDINAL})`
const NUMBERED = new RegExp(
  `^(?:(?:${DIVISION})\\s+\\.?(${NUMBER})|(${ORDINAL})\\s+(?:${DIVISION}))(?![\\p{L}\\d'’])`,
  'iu',
)
/** A work's name may come first: "Inferno • Canto I", "Purgatorio, canto 3", "Paradiso Canto XXXIII". */
const WORK = /^\p{Lu}[\p{L}'’]*(?: [\p{L}'’]+){0,3}?(\s*[•·:,.|–—-]\s*|\s+)(?=(?:canto|libro|capitolo|atto|parte)\s)/iu
/** A quick test that spares most lines the slow one. */
const NAMES_DIVISION = /(?:canto|libro|capitolo|atto|parte)\s/i
const UNNUMBERED =
  /^(?:proemio|prologo|epilogo|introduzione|prefazione|premessa|conclusione|appendice|dedica|indice|argomento)\.?$/i

export const LONGEST_HEADING = 120

/** `XII`, `12.`, `[3]`, `XLIIIb`: a number and nothing else. */
export function numeralOf(line: string): { value: number; roman: boolean } | null {
  const found = line.length <= 20 && /^[[(–—-]? ?(?:(\d{1,5})|([IVXLCDM]+))(?:[ab]| bis)?\.? ?[\])°–—-]?$/.exec(line)
  const value = found ? (found[1] ? Number(found[1]) : romanValue(found[2])) : null
  return found && value !== null ? { value, roman: !found[1] } : null
}

/** What follows a division and its number (`Canto I`, `Prima giornata`); null if the line does not begin so. */
function afterNumbering(line: string): string | null {
  const found = NUMBERED.exec(line)
  if (!found) return null
  const number = found[1] ?? found[2]
  // "di", "mi", "vi" and "li" are words far more often than numerals.
  if (/^[ivxlcdm]+$/i.test(number)) {
    if (romanValue(number.toUpperCase()) === null) return null
    if (/^(?:[dmclv]i|d)$/.test(number.toLowerCase()) && !/^(?:VI|LI|CI)$/.test(number) && found[0] !== line)
      return null
    if (/^[dm]i$/i.test(number)) return null
  }
  return line.slice(found[0].length)
}

/** A title that is only a place in a series: `IV`, `Canto IV`, `Scena prima`. */
export function isBareNumbering(line: string): boolean {
  return numeralOf(line) !== null || /^[.\s]*$/.test(afterNumbering(line) ?? line + '?')
}

/** A line whose words alone prove it a heading. "Canto primo amore e poi la morte" is a verse. */
export function opensDivision(line: string): boolean {
  if (line.length > LONGEST_HEADING || /[,;]$/.test(line) || !/^\p{Lu}|^canto [\dIVX]+$/u.test(line)) return false
  if (UNNUMBERED.test(line)) return true
  const rest = afterNumbering(line)
  if (rest !== null) return /^\.?$|^\s*[.:•·–—(-]\s*\S/.test(rest) || (rest === rest.toUpperCase() && /^ \S/.test(rest))
  const work = NAMES_DIVISION.test(line) && WORK.exec(line)
  if (!work) return /^(?:inferno|purgatorio|paradiso)[ ,•-]+(?:[IVX]+|\d+)\.?$/i.test(line)
  const numbering = line.slice(work[0].length)
  // With a mere space before it, "Il mio canto primo" could be a verse.
  return (work[1].trim() !== '' || /^\p{Lu}\S+ (?:[IVXLC]+|\d+)\.?$/u.test(numbering)) && isBareNumbering(numbering)
}
