// Between a word as it is printed and as a dictionary lists it.
import { straighten } from '../../text/apostrophes.ts'
import type { Span } from '../../text/document.ts'

/** In lower case and composed, with one apostrophe for all and `s` for the long one. */
export function listedForm(written: string): string {
  const lower = written.toLowerCase()
  return /^[a-z']*$/.test(lower) ? lower : straighten(lower.normalize()).replaceAll('ſ', 's')
}

/** Capitals throughout, a capital first, or none, as `written` has. A stray capital within a word is a misreading. */
export function inCaseOf(written: string, word: string): string {
  const capitals = written.match(/\p{Lu}/gu)?.length ?? 0
  if (capitals === 0) return word
  const small = written.match(/\p{Ll}/gu)?.length ?? 0
  if (capitals > 1 && capitals > small) return word.toUpperCase()
  return /^\P{L}*\p{Lu}/u.test(written) ? word.replace(/\p{L}/u, (first) => first.toUpperCase()) : word
}

/** A listed form as it should stand in the span: in its case, and with the apostrophe that the text uses. */
export function inPlaceOf(text: string, { start, end }: Span, listed: string, needsCapital: boolean): string {
  const around = listed.includes("'") ? text.slice(Math.max(0, start - 500), end + 500) : ''
  const form = around.includes("'") && !around.includes('’') ? listed : listed.replaceAll("'", '’')
  const written = text.slice(start, end)
  const letters = written.replace(/[\s-]/g, '')
  // Where only the spacing changes, each letter keeps its case: "diRoma".
  if (letters.toLowerCase() === form.replace(/[ '’]/, '') && letters.length === letters.toLowerCase().length) {
    const cut = form.search(/[ '’]/)
    return cut < 0 ? letters : letters.slice(0, cut) + form[cut] + letters.slice(cut)
  }
  const opens = needsCapital || /(?:^|[.!?])[^\p{L}\d,;]*$/u.test(text.slice(Math.max(0, start - 30), start))
  // The capital of "Iuce" is the misreading itself, and the digit of "1n" has no case.
  if (!opens && /^I\p{Ll}/u.test(written) && form.startsWith('l')) return form
  return inCaseOf(opens ? written.replace(/^\d/, 'I') : written, form)
}
