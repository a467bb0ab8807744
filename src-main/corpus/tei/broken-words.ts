/** Stands where the markup leaves it open whether a word goes on. It is no character, so no XML file holds it. */
export const DOUBTFUL_BREAK = '\uffff'

const WORD = /[\p{L}\p{M}\uffff]{1,250}/gu

/**
 * Early printers broke words at a line's end with no sign (`fu|ror`, but `posso|parlar`), and set a canto's initial
 * apart (`C|He`). The text's own vocabulary decides: the reading whose words it uses more is taken.
 */
export function mendBrokenWords(texts: readonly string[]): (text: string) => string {
  if (!texts.some((text) => text.includes(DOUBTFUL_BREAK))) return (text) => text
  const counts = new Map<string, number>()
  let total = 1
  for (const text of texts) {
    for (const word of text.toLowerCase().match(WORD) ?? []) counts.set(word, (counts.get(word) ?? 0) + 1)
    total += text.length / 5
  }
  const seen = (word: string): number => counts.get(word.toLowerCase()) ?? 0
  const isOneWord = (left: string, right: string): boolean => {
    if (left === '' || right === '') return false
    const whole = seen(left + right)
    // In a short text most words occur once, so an unseen half is evidence only in a long one.
    if (whole === 0) return total > 50_000 && (seen(left) === 0 || seen(right) === 0) && isFragment(left, right)
    // Neighbours attract each other, so two words meet far more often than chance would have it.
    return whole > (20 * seen(left) * seen(right)) / total
  }
  const isFragment = (left: string, right: string): boolean =>
    !/^\p{Lu}\p{Ll}/u.test(right) && (seen(left) + seen(right) === 0 || (seen(left) ? right : left).length <= 5)
  const mend = (run: string): string => {
    const [first, ...rest] = run.split(DOUBTFUL_BREAK)
    let [done, word] = ['', first]
    for (const piece of rest) {
      if (isOneWord(word, piece)) word += piece
      else [done, word] = [`${done}${word} `, piece]
    }
    return done + word
  }
  return (text) => (text.includes(DOUBTFUL_BREAK) ? text.replace(WORD, mend).trim() : text)
}
