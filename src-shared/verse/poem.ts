import type { Message } from '../language/message.ts'
import type { Line } from '../text/document.ts'
import { findPoems } from './form/find-poems.ts'
import { stanzasOf, type Poem } from './form/forms.ts'
import type { Form, Variety } from './form/names.ts'
import { printedPoems } from './form/outline.ts'
import { ruledPoems } from './form/ruled-poems.ts'
import { structureOf, type PartName, type Structure } from './form/structure.ts'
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
  variety: Variety | null
  /** From 0 to 1. See `isDoubtful`. */
  formConfidence: number
  formReason: Message
  /** Its poem's, and the part of that in which it stands. */
  structure: Structure | null
  part: PartName | null
  /** The stanza's letters, with `_` for an unrhymed verse; a sonnet's are all given. Null when none rhymes. */
  scheme: string | null
  /** Counts the poems found in the section, from 1. */
  poem: number
  /** Counts the stanzas found in the section, from 1. They are the form's, and else the printed ones. */
  stanza: number
  closesStanza: boolean
}

/** A longer run of verses is no stanza, and its scheme on each of them would swell the output by its square. */
const LONGEST_SCHEME = 100

/**
 * Finds the rhymes and forms of a section's verses. It adds to the objects that it is given, and returns them. The
 * section's `lines` tell where its poems begin, and which have speakers.
 */
export function readPoem(verses: PlacedScansion[], lines: readonly Line[] = []): ScannedVerse[] {
  const printed = printedPoems(verses, lines)
  const ends = new VerseEnds(verses, printed)
  const sets = new RhymeSets(ends)
  const lettering: Lettering = { letters: verses.map(() => null), kinds: verses.map(() => null) }
  const { letters, kinds } = lettering
  let [number, stanza] = [0, 0]
  for (const poem of ruledPoems(ends, printed, findPoems(ends, printed))) {
    if (!poem.continues) number++
    pairVerses(ends, poem, sets)
    letterPoem(ends, poem, sets, lettering)
    ruleLetters(ends, poem, lettering)
    const schemes = schemesOf(poem, letters)
    const { structure, partAt } = structureOf(ends, poem, letters)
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
        verse.variety = poem.variety
        verse.formConfidence = poem.confidence
        verse.formReason = poem.reason
        verse.structure = structure
        verse.part = partAt(index, start)
        verse.scheme = schemes[place]
        verse.poem = number
        verse.stanza = stanza
        verse.closesStanza = index === end - 1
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
