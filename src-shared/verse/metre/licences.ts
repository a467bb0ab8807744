// The liberties at a verse's end. Each is granted only on evidence, since it also excuses a corrupt line.
import { lastSounded, type Fit, type Token, type Verse } from '../verse.ts'
import { hasRhyme, isAmongRhymed, neighbours, rhymeOf } from './rhymed-stress.ts'

/** How far from a verse its rhyme is sought. */
const REACH = 6
const PARTNER_REACH = 3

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

/** A sdrucciolo's rhyme without its last syllable, such as `aci` for `tacita`; null for another ending. */
function rhymeCutShort({ tokens }: Verse): string | null {
  const last = lastSounded(tokens)
  if (last < 0) return null
  const { syllables, stressed, stress, cuts } = tokens[last].word.variants(true)[0]
  return syllables - stressed === 3 ? tokens[last].word.spelling.letters.slice(stress, cuts.at(-1)) : null
}

/** A sdrucciolo that rhymes without its last syllable, as Pascoli's `tacita` does with `tenaci`. */
export function isHypermetric(verses: readonly Verse[], index: number): boolean {
  const rhyme = rhymeCutShort(verses[index])
  return rhyme !== null && rhymesNear(verses, index, rhyme)
}

/**
 * The extra syllable makes a synalepha with the next verse: `petali / un poco`. That verse shows no trace of it, so the
 * evidence is a partner that would have no rhyme otherwise, in a poem that rhymes.
 */
export function runsIntoNextVerse(fits: readonly Fit[], index: number): boolean {
  const rhyme = rhymeCutShort(fits[index].verse)
  if (rhyme === null || !fits.at(index + 1)?.verse.tokens.at(0)?.word.opening || hasRhyme(fits, index)) return false
  const waits = (other: number): boolean => rhymeOf(fits[other]) === rhyme && !hasRhyme(fits, other)
  return neighbours(index, PARTNER_REACH, fits.length).some(waits) && isAmongRhymed(fits, index, rhyme)
}

/** The verse ends inside a word: `differente-/mente`. */
export function splitsWord({ text }: Verse): boolean {
  return text.endsWith('-') && /\p{L}-$/u.test(text)
}
