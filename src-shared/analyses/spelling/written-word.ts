// What a proofreader needs to know of each word.
import { straighten } from '../../text/apostrophes.ts'
import { isText, type Line, type Section, type Span } from '../../text/document.ts'
import { romanValue } from '../../text/numerals.ts'
import { WordCursor } from '../../text/word-cursor.ts'
import { listedForm } from './written-form.ts'

/** The span leaves out the apostrophes at its ends. */
export interface WrittenWord extends Span {
  /** See `listedForm`. */
  form: string
  /** An apostrophe stands before it and after no letter, as in `’mpresa`. It may be a quotation mark. */
  clipped: boolean
  /** An apostrophe follows it, as in `quant’` and `perche'`. It may be a quotation mark. */
  elided: boolean
  /** An apostrophe alone stands between it and the word before. */
  attached: boolean
  /** No dictionary could judge it: an abbreviation, a numeral, a word that is cut or half in brackets. */
  exempt: boolean
  /** The form without the letters that an editor may have struck out, if it has brackets: `cet(e)ra`. */
  unbracketed: string | null
}

const ADDRESS = /(?:https?:\/\/|www\.)\S+|[\w.+-]{1,64}@[\w-]+\.[\w.-]+/g
/** What passes for a quotation mark may be the apostrophe of a misread word. */
const MAY_BE_ITS_OWN = new Set("'’ʼ‘")
const BRACKETED = /[[(<⟨〈‹{]\p{L}+[\])>⟩〉›}]/gu
/** Inside a word these hold what an editor supplies, unless they only strike out one of a double letter. */
const SUPPLIED = /[[<⟨〈‹]\p{L}+[\]>⟩〉›]\p{L}/u
const DOUBLED = /(\p{L})[[<⟨〈‹]\1[\]>⟩〉›]|[[<⟨〈‹](\p{L})[\]>⟩〉›]\2/u
const ABBREVIATIONS = new Set(
  `art avv cap capp cav cfr cit cod col comm dott ecc ediz etc fasc fig ibid ill ing lat lib mons mss num pag pagg par
  prof rag rev sec seg segg sig sigg tav trad vol voll`.split(/\s+/),
)

/**
 * What the printer added is not the author's, and is not checked. A heading, a speaker's name or a note is outside the
 * selection if the text that it stands before is.
 */
export function checkedLines({ lines }: Section): Line[] {
  let isOutside = lines.findLast(isText)?.excluded
  return lines
    .toReversed()
    .filter((line) => !(isOutside = isText(line) ? line.excluded : isOutside) && line.kind !== 'furniture')
    .reverse()
}

const cursor = new WordCursor()

/** Numbers and addresses are not words. A digit may be a misread letter, as in `c1elo`, and is cut as one. */
export function wordsOf(text: string, line: Span): WrittenWord[] {
  const own = text.slice(line.start, line.end)
  const unaddressed = /@|:\/\/|www\./.test(own) ? own.replace(ADDRESS, (found) => ' '.repeat(found.length)) : own
  const words: WrittenWord[] = []
  let lastEnd = -2
  for (cursor.open(unaddressed.replace(/[\dªº]/g, 'x'), 0, own.length); cursor.next();) {
    const { start, key } = cursor
    const end = key[cursor.end - start - 1] === 0x27 ? cursor.end - 1 : cursor.end
    const written = own.slice(start, end)
    const attached = lastEnd === start - 1
    const clipped = !attached && (cursor.isClipped || MAY_BE_ITS_OWN.has(own[start - 1]))
    const elided = end < cursor.end || MAY_BE_ITS_OWN.has(own[end])
    lastEnd = elided ? end : -2
    const isMisreadArticle = written === '1' && (attached || clipped || (elided && /\p{L}/u.test(own[end + 1] ?? '')))
    if (!isMisreadArticle && !/\p{L}/u.test(written)) continue
    const [form, outside] = [formOf(written), written.replace(BRACKETED, '')]
    const unbracketed =
      outside === written ? null : SUPPLIED.test(written) && !DOUBLED.test(written) ? form : formOf(outside)
    const exempt = isExempt(outside, form, own.slice(Math.max(0, start - 2), start), own.slice(end, end + 4))
    words.push({
      start: line.start + start,
      end: line.start + end,
      form,
      clipped,
      elided,
      attached,
      exempt,
      unbracketed,
    })
  }
  return words
}

function formOf(written: string): string {
  return listedForm(straighten(written).replace(/[^\p{L}\p{M}\d']/gu, ''))
}

function isExempt(written: string, form: string, before: string, after: string): boolean {
  if (/[[\]()<>⟨⟩〈〉‹›{}]/.test(written) || /^[-¬\u00ad]$/.test(after)) return true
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
      if (word.exempt || word.unbracketed !== null || /\d/.test(word.form)) continue
      const isQuoted = word.clipped && word.elided && word.form.length > 3
      const form = isQuoted ? word.form : withApostrophes(word, word.form)
      counts.set(form, (counts.get(form) ?? 0) + 1)
    }
  }
}

export function withApostrophes({ clipped, elided }: Pick<WrittenWord, 'clipped' | 'elided'>, form: string): string {
  return `${clipped ? "'" : ''}${form}${elided ? "'" : ''}`
}
