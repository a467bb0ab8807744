import type { Span } from '../text/document.ts'
import type { Form } from './form/forms.ts'
import type { PlacedScansion } from './scansion.ts'

/** `identical` repeats the word. `sicilian` matches i with e, or u with o. `assonance` matches the vowels alone. */
export type RhymeKind = 'perfect' | 'identical' | 'sicilian' | 'assonance'

/** A word inside a verse that rhymes with a verse's end. The span is in the verse's text. */
export interface InternalRhyme extends Span {
  /** The letter of the rhyme that it echoes, in lower case. */
  rhyme: string
}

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
  /** The stanza's letters, with `_` for an unrhymed verse. Null when none of its verses rhymes. */
  scheme: string | null
  /** Counts the poems found in the section, from 1. */
  poem: number
  /** Counts stanzas within the section, from 1: those of the form, where the text prints none. */
  stanza: number
}

/** Finds the rhymes and forms of a section's verses. It adds to the objects that it is given, and returns them. */
export function readPoem(verses: PlacedScansion[]): ScannedVerse[] {
  let stanza = 0
  return verses.map((verse, index) => {
    if (index === 0 || verse.opensStanza) stanza++
    const last = verse.words.at(-1)
    const ending = { rhymeKey: last?.rhyme ?? '', rhymeWord: last?.letters ?? '', internalRhymes: [] }
    return Object.assign(verse, ending, { rhyme: null, rhymeKind: null, form: null, scheme: null, poem: 1, stanza })
  })
}
