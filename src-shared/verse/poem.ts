import { findPoems } from './form/find-poems.ts'
import { stanzasOf, type Form, type Poem } from './form/forms.ts'
import { ruledPoems } from './form/ruled-poems.ts'
import { internalRhymes, type InternalRhyme } from './rhyme/internal.ts'
import { letterPoem, type Lettering, type RhymeKind } from './rhyme/letters.ts'
import { pairVerses } from './rhyme/pairing.ts'
import { RhymeSets } from './rhyme/rhyme-sets.ts'
import { ruleLetters } from './rhyme/ruled-letters.ts'
import { lastWord, VerseEnds } from './rhyme/verse-ends.ts'
import type { PlacedScansion } from './scansion.ts'

export type { InternalRhyme, RhymeKind }

export interface ScannedVerse extends PlacedScansion {
  /** A to Z, then A2; in lower case for a verse shorter than eleven. Null when it rhymes with nothing. */
  rhyme: string | null
  /** The verse's end from its last stressed vowel, in a spelling that is the same for all that rhyme. */
  rhymeKey: string
  /** The last word, or the words of a composite rhyme, in lower case. */
  rhymeWord: string
  rhymeKind: RhymeKind | null
  internalRhymes: readonly InternalRhyme[]
  form: Form | null
  /** The stanza's letters, with `_` for an unrhymed verse; a sonnet's are all given. Null when none rhymes. */
  scheme: string | null
  /** Counts the poems found in the section, from 1. */
  poem: number
  /** Counts the stanzas found in the section, from 1. They are the form's, and else the printed ones. */
  stanza: number
}

/** A longer run of verses is no stanza, and its scheme on each of them would swell the output by its square. */
const LONGEST_SCHEME = 100

/** Finds the rhymes and forms of a section's verses. It adds to the objects that it is given, and returns them. */
export function readPoem(verses: PlacedScansion[]): ScannedVerse[] {
  const ends = new VerseEnds(verses)
  const sets = new RhymeSets(ends)
  const lettering: Lettering = { letters: verses.map(() => null), kinds: verses.map(() => null) }
  const { letters, kinds } = lettering
  let stanza = 0
  for (const [number, poem] of ruledPoems(ends, findPoems(ends)).entries()) {
    pairVerses(ends, poem, sets)
    letterPoem(ends, poem, sets, lettering)
    ruleLetters(ends, poem, lettering)
    const schemes = schemesOf(poem, letters)
    for (const [place, { start, end }] of stanzasOf(poem).entries()) {
      stanza++
      for (let index = start; index < end; index++) {
        const verse = verses[index] as ScannedVerse
        verse.rhyme = letters[index]
        verse.rhymeKey = ends.sounds[index].key
        verse.rhymeWord = rhymeWordOf(verse)
        verse.rhymeKind = kinds[index]
        verse.internalRhymes = internalRhymes(ends, index, poem, letters)
        verse.form = poem.form
        verse.scheme = schemes[place]
        verse.poem = number + 1
        verse.stanza = stanza
      }
    }
  }
  return verses as ScannedVerse[]
}

function schemesOf(poem: Poem, letters: readonly (string | null)[]): (string | null)[] {
  const schemes = stanzasOf(poem).map(({ start, end }) => {
    let scheme = ''
    for (let verse = start; verse < end && end - start <= LONGEST_SCHEME; verse++) scheme += letters[verse] ?? '_'
    return scheme
  })
  if (poem.form === 'sonnet') return schemes.fill(schemes.join(' '))
  return schemes.map((scheme) => (/[^_]/.test(scheme) ? scheme : null))
}

function rhymeWordOf(verse: PlacedScansion): string {
  const last = lastWord(verse)
  if (last === undefined) return ''
  const lastStress = verse.stresses[verse.stresses.length - 1]
  const isComposite = last.rhyme.length > last.letters.length
  const first = (isComposite && verse.words.findLast(({ position }) => position === lastStress)) || last
  const written = verse.text.slice(first.start, last.end)
  return written === last.letters ? written : written.toLowerCase().normalize()
}
