// The liberties at a verse's end. Each is granted only on evidence, since it also excuses a corrupt line.
import { OPENS_WITH_VOWEL } from '../../italian/division.ts'
import type { PackedVerse, Passage } from '../packed/passage.ts'
import { STRESSED, SYLLABLES, USUAL_STRESS, WORD_FLAGS } from '../packed/word-table.ts'
import { neighbours, type FittedVerses } from './fitted-verses.ts'

/** How far from a verse its rhyme is sought. */
const REACH = 6
const PARTNER_REACH = 3

function lettersFromStress({ table, words }: Passage, { from, to }: PackedVerse, first: number): string {
  let letters = table.lettersOf(words[from + first]).slice(table.words[words[from + first] + USUAL_STRESS])
  for (let token = from + first + 1; token < to; token++) letters += table.lettersOf(words[token]).replace(/^h/, '')
  return letters
}

function rhymesNear({ passage, fits }: FittedVerses, index: number, rhyme: string): boolean {
  return neighbours(index, REACH, fits.length).some((other) => {
    const { verse } = fits[other]
    const last = passage.lastSounded(verse.from, verse.to)
    return last >= 0 && lettersFromStress(passage, verse, last) === rhyme
  })
}

export function isMonosyllable({ table, words }: Passage, token: number): boolean {
  const variant = table.firstVariant(words[token], false)
  return table.variants[variant + SYLLABLES] === 1
}

/** The token on which the last words lean to make a composite rhyme (`pur lì` with `urli`), or -1. */
export function compositeRhymeHost(fitted: FittedVerses, index: number): number {
  const { passage } = fitted
  const { verse } = fitted.fits[index]
  let host = passage.lastSounded(verse.from, verse.to)
  for (let leaning = 0; leaning < 2 && host > 0 && isMonosyllable(passage, verse.from + host); leaning++) {
    host = passage.lastSounded(verse.from, verse.from + host)
    if (host >= 0 && rhymesNear(fitted, index, lettersFromStress(passage, verse, host))) return host
  }
  return -1
}

/** A sdrucciolo's rhyme without its last syllable, such as `aci` for `tacita`; null for another ending. */
function rhymeCutShort(passage: Passage, { from, to }: PackedVerse): string | null {
  const { table } = passage
  const last = passage.lastSounded(from, to)
  if (last < 0) return null
  const id = passage.words[from + last]
  const variant = table.firstVariant(id, true)
  if (table.variants[variant + SYLLABLES] - table.variants[variant + STRESSED] !== 3) return null
  const { stress, cuts } = table.wordAt(id).variants(true)[0]
  return table.lettersOf(id).slice(stress, cuts.at(-1))
}

/** A sdrucciolo that rhymes without its last syllable, as Pascoli's `tacita` does with `tenaci`. */
export function isHypermetric(fitted: FittedVerses, index: number): boolean {
  const rhyme = rhymeCutShort(fitted.passage, fitted.fits[index].verse)
  return rhyme !== null && rhymesNear(fitted, index, rhyme)
}

/**
 * The extra syllable makes a synalepha with the next verse: `petali / un poco`. That verse shows no trace of it, so the
 * evidence is a partner that would have no rhyme otherwise, in a poem that rhymes.
 */
export function runsIntoNextVerse(fitted: FittedVerses, index: number): boolean {
  const { passage, fits } = fitted
  const next = fits.at(index + 1)?.verse
  if (!next || next.from === next.to || fitted.hasRhyme(index)) return false
  if (!(passage.table.words[passage.words[next.from] + WORD_FLAGS] & OPENS_WITH_VOWEL)) return false
  const rhyme = rhymeCutShort(passage, fits[index].verse)
  const waits = (other: number): boolean => fitted.rhymeOf(other) === rhyme && !fitted.hasRhyme(other)
  return (
    rhyme !== null && neighbours(index, PARTNER_REACH, fits.length).some(waits) && fitted.isAmongRhymed(index, rhyme)
  )
}

/** The verse ends inside a word: `differente-/mente`. */
export function splitsWord({ text }: PackedVerse): boolean {
  return text.charCodeAt(text.length - 1) === 0x2d && /\p{L}-$/u.test(text)
}
