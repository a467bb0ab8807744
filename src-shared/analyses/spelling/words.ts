// The words of a line, as a proofreader sees them, in any alphabet.
import type { Line, Section, Span } from '../../text/document.ts'
import { romanValue } from '../../text/numerals.ts'
import { listedForm } from './written-form.ts'

/** The span leaves out the apostrophes. */
export interface WrittenWord extends Span {
  /** See `listedForm`. */
  form: string
  /** An apostrophe stands before it and after no letter, as in `’mpresa`. It may be a quotation mark. */
  clipped: boolean
  /** An apostrophe follows it, as in `quant’` and `perche'`. It may be a quotation mark. */
  elided: boolean
  /** An apostrophe alone stands between it and the word before. */
  attached: boolean
  /** No dictionary could judge it: an abbreviation, a numeral, a word that an editor has bracketed or cut. */
  exempt: boolean
}

const LETTERS = String.raw`(?:(?!ʼ)[\p{L}\p{M}\d])+`
/** Within a word: a soft hyphen, a hyphen that ends a printed line, or an editor's bracket. */
const JOINT = String.raw`(?:[\u00ad\u200c\u200d]|[-\u00ad¬][ \t]*\r?\n[ \t]*|[\[\]⟨⟩<>])`
const ADDRESS = String.raw`(?:https?://|www\.)\S+|[\w.+-]{1,64}@[\w-]+\.[\w.-]+`
const WORD = new RegExp(`(${ADDRESS})|${LETTERS}(?:${JOINT}${LETTERS})*`, 'gu')
const APOSTROPHES = new Set("'’ʼ")
const ABBREVIATIONS = new Set(
  `art avv cap capp cav cfr cit cod col comm dott ecc ediz etc fasc fig ibid ill ing lat lib mons mss num pag pagg par
  prof rag rev sec seg segg sig sigg tav trad vol voll`.split(/\s+/),
)

/** What the printer added is not the author's, and is not checked. */
function checkedLines({ lines }: Section): Line[] {
  return lines.filter(({ kind }) => kind !== 'furniture')
}

/** Numbers and addresses are not words. */
export function wordsOf(text: string, line: Span): WrittenWord[] {
  const own = text.slice(line.start, line.end)
  const words: WrittenWord[] = []
  let lastEnd = -2
  for (const { 0: written, 1: address, index: start } of own.matchAll(WORD)) {
    const end = start + written.length
    const follows = APOSTROPHES.has(own[start - 1])
    const attached = follows && lastEnd === start - 1
    const elided = APOSTROPHES.has(own[end])
    lastEnd = end
    const isMisreadArticle = written === '1' && (follows || (elided && /\p{L}/u.test(own[end + 1] ?? '')))
    if (address || !(isMisreadArticle || /\p{L}/u.test(written))) continue
    const form = listedForm(written.replace(/[^\p{L}\p{M}\d]/gu, ''))
    const exempt = isExempt(written, form, own.slice(Math.max(0, start - 2), start), own.slice(end, end + 4))
    const clipped = follows && !attached
    words.push({ start: line.start + start, end: line.start + end, form, clipped, elided, attached, exempt })
  }
  return words
}

function isExempt(written: string, form: string, before: string, after: string): boolean {
  if (/[[\]⟨⟩<>]/.test(written) || /^[-¬\u00ad]$/.test(after)) return true
  if (/^[IVXLCDM]+$/.test(written) && romanValue(written) !== null) return true
  // In small letters "dl" and "ml" are likelier to be misread words.
  if (/^[ivxj]+$|^[clxvij]*x[clxvij]*$/.test(written) && romanValue(written.replace(/j$/, 'i').toUpperCase()))
    return true
  if (/\d/.test(form)) return /\d[.,:/-]$/.test(before) || /^[.,:/-]\d/.test(after) || /\d{3}|[ªº]/.test(form)
  if (form.length === 1 && after[0] === ')') return true
  return after[0] === '.' && isAbbreviation(written, form, before, after)
}

function isAbbreviation(written: string, form: string, before: string, after: string): boolean {
  if (after[1] === '.') return false
  if (ABBREVIATIONS.has(form) || form.length === 1 || /\p{L}\.$/u.test(before)) return true
  if (/^[bcdfghj-np-tv-xz]{2,4}$/.test(form) || (form.length <= 4 && /^\p{Lu}/u.test(written))) return true
  // No sentence ends here.
  return form.length <= 6 && /^\.(?:[,;:]| ?[\p{Ll}\d])/u.test(after)
}

/** Adds the section's words to `counts`, with their apostrophes, so that `quell’` does not vouch for `quell`. */
export function countWords(text: string, section: Section, counts: Map<string, number>): void {
  for (const line of checkedLines(section)) {
    for (const word of wordsOf(text, line)) {
      if (word.exempt || /\d/.test(word.form)) continue
      const isQuoted = word.clipped && word.elided && word.form.length > 3
      const form = isQuoted ? word.form : withApostrophes(word, word.form)
      counts.set(form, (counts.get(form) ?? 0) + 1)
    }
  }
}

export function withApostrophes({ clipped, elided }: Pick<WrittenWord, 'clipped' | 'elided'>, form: string): string {
  return `${clipped ? "'" : ''}${form}${elided ? "'" : ''}`
}
