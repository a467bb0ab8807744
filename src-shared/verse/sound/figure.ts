import type { Analysis } from '../../italian/words/analysis.ts'
import type { ScannedVerse } from '../poem.ts'
import type { VerseWord } from '../scansion.ts'

export const SOUND_FIGURES = [
  'alliteration',
  'assonance',
  'consonance',
  'anaphora',
  'epiphora',
  'anadiplosis',
  'polyptoton',
  'polysyndeton',
] as const

export type SoundFigureName = (typeof SOUND_FIGURES)[number]

export interface PoemWord extends VerseWord, Pick<Analysis, 'normal' | 'lemma' | 'pos' | 'inflection'> {
  /** An index into the poem's verses. */
  verse: number
}

export interface WordedVerse extends Pick<
  ScannedVerse,
  'text' | 'stanza' | 'form' | 'rhyme' | 'rhymeKey' | 'rhymeKind'
> {
  words: PoemWord[]
}

export interface SoundFigure {
  name: SoundFigureName
  /** What is repeated, each time: a word, or a run of words. */
  members: PoemWord[][]
  doubtful: boolean
}

const FULL: readonly Analysis['pos'][] = ['NOUN', 'PROPN', 'VERB', 'ADJ', 'ADV', 'NUM', 'INTJ']
/** They come back in any text. */
const EVERYDAY = new Set('essere avere fare non più così sì poi già mai ne ci vi come quando dove ove'.split(' '))

export function isFullWord({ pos, lemma, letters }: PoemWord): boolean {
  return FULL.includes(pos) && !EVERYDAY.has(lemma) && letters.length > 1
}
