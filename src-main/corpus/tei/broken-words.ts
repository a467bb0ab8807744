// These stand where the markup leaves it open whether a word goes on. They are no characters, so no XML holds them.
/** A line break with white space beside it, which may only be the file's indentation. */
export const LOOSE_BREAK = '\uffff'
/** A line break with a letter straight on each side. */
export const TIGHT_BREAK = '\ufffe'

const BREAK = /([\ufffe\uffff])/
// The letters a to z come first, since V8 tests a Unicode class many times more slowly.
const WORD = /(?:[a-z]|(?![ -@])[\p{L}\p{M}\ufffe\uffff]){1,250}/gu
/** In words. In a shorter text most words occur once, so it means nothing that one is not met again. */
const LONG_TEXT = 50_000

/** A damaged file may hold them all the same, or an entity stand for one. */
export function mayHoldBreakSigns(xml: string): boolean {
  return /[\ufffe\uffff]|&#(?:x0*fff|0*6553)|<!ENTITY/i.test(xml)
}

export function withoutBreakSigns(text: string): string {
  return BREAK.test(text) ? text.replace(/[\ufffe\uffff]/g, '') : text
}

/**
 * Early printers broke words at a line's end with no sign (`fu|ror`, but `posso|parlar`), and set a canto's initial
 * apart (`I|Ngiusto`). The text's own vocabulary decides: the reading whose words it uses more is taken.
 */
export function mendBrokenWords(texts: readonly string[], isDiplomatic: boolean): (text: string) => string {
  if (!texts.some((text) => BREAK.test(text))) return (text) => text
  const counts = new Map<string, number>()
  let total = 1
  for (const text of texts) {
    for (const word of text.toLowerCase().match(WORD) ?? []) {
      counts.set(word, (counts.get(word) ?? 0) + 1)
      total++
    }
  }
  const seen = (word: string): number => counts.get(word.toLowerCase()) ?? 0
  const isOneWord = (left: string, sign: string, right: string): boolean => {
    if (left === '' || right === '') return false
    const [whole, first, second] = [seen(left + right), seen(left), seen(right)]
    // Neighbours attract each other, so two words meet far more often than chance would have it.
    if (whole > 0) return sign === TIGHT_BREAK || whole > (20 * first * second) / total
    if ((first > 0 && second > 0) || (left.length > 1 && /^\p{Lu}\p{Ll}/u.test(right))) return false
    if (sign === TIGHT_BREAK) return true
    return (
      isDiplomatic &&
      total > LONG_TEXT &&
      (second === 0 || left.length <= 5) &&
      (first === 0 || right.length <= 5 || left.length === 1)
    )
  }
  const mend = (run: string): string => {
    const pieces = run.split(BREAK)
    let [done, word] = ['', pieces[0]]
    for (let at = 1; at < pieces.length; at += 2) {
      if (isOneWord(word, pieces[at], pieces[at + 1])) word += pieces[at + 1]
      else [done, word] = [`${done}${word} `, pieces[at + 1]]
    }
    return done + word
  }
  return (text) => (BREAK.test(text) ? text.replace(WORD, mend).trim() : text)
}
