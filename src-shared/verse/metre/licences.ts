// The liberties at a verse's end. Each is granted only on evidence, since it also excuses a corrupt line.
import { lastSounded, type Token, type Verse } from '../verse.ts'

/** How far from a verse its rhyme is sought. */
const REACH = 6

function lettersFromStress(tokens: readonly Token[], from: number): string {
  const [first, ...rest] = tokens.slice(from)
  const letters = first.word.spelling.letters.slice(first.word.stresses[0].at)
  return rest.reduce((all, { word }) => all + word.spelling.letters.replace(/^h/, ''), letters)
}

function rhymesNear(verses: readonly Verse[], index: number, rhyme: string): boolean {
  return verses.slice(Math.max(0, index - REACH), index + REACH + 1).some((verse) => {
    const last = lastSounded(verse.tokens)
    return verse !== verses[index] && last >= 0 && lettersFromStress(verse.tokens, last) === rhyme
  })
}

/** The token on which the last words lean to make a composite rhyme (`pur lì` with `urli`), or -1. */
export function compositeRhymeHost(verses: readonly Verse[], index: number): number {
  const { tokens } = verses[index]
  let host = lastSounded(tokens)
  for (let leaning = 0; leaning < 2 && host > 0; leaning++) {
    if (tokens[host].word.variants(false)[0].syllables > 1) break
    host = lastSounded(tokens, host)
    if (host >= 0 && rhymesNear(verses, index, lettersFromStress(tokens, host))) return host
  }
  return -1
}

/** A sdrucciolo that rhymes without its last syllable, as Pascoli's `tacita` does with `tenaci`. */
export function isHypermetric(verses: readonly Verse[], index: number): boolean {
  const { tokens } = verses[index]
  const last = lastSounded(tokens)
  if (last < 0) return false
  const { syllables, stressed, stress, cuts } = tokens[last].word.variants(true)[0]
  if (syllables - stressed !== 3) return false
  return rhymesNear(verses, index, tokens[last].word.spelling.letters.slice(stress, cuts.at(-1)))
}

/** The verse ends inside a word: `differente-/mente`. */
export function splitsWord({ text }: Verse): boolean {
  return text.endsWith('-') && /\p{L}-$/u.test(text)
}
