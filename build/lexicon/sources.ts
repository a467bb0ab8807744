// The lexicon's two steps: what dictionaries say, then what verse adds.
import { Lexicon, type LexiconFile } from '../../src-shared/italian/lexicon.ts'
import type { VowelModel } from '../../src-shared/verse/model/vowel-model.ts'
import { Rulings } from '../../src-shared/verse/rulings.ts'
import { VerseReader } from '../../src-shared/verse/verse-reader.ts'
import { sayPoem, type SaidVerse } from '../fit-poem.ts'
import { earlyPoems, italianRuns, laterPoems } from '../poems.ts'
import { attestedStresses } from './attested.ts'
import { readEspeak } from './espeak.ts'
import { readFestlex } from './festlex.ts'
import { packAttestations, trainLexicon } from './train.ts'

/** A longer poem is read in runs of this many verses, as the scanner reads it. */
const RUN = 1000

export function dictionaryLexicon(): LexiconFile {
  const { forms } = readFestlex()
  const listed = new Set(forms.map(({ form }) => form))
  const verses = [...earlyPoems(), ...laterPoems()].flat()
  const poetic = verses.flatMap((verse) => verse.toLowerCase().match(/[\p{L}'’]+/gu) ?? [])
  return trainLexicon(forms, readEspeak(poetic.filter((word) => !listed.has(word))))
}

export function attestedLexicon(dictionary: LexiconFile, vowels: VowelModel): LexiconFile {
  const lexicon = new Lexicon(dictionary)
  const reader = new VerseReader({ lexicon, vowels }, new Rulings([]))
  function* poems(): Generator<SaidVerse[]> {
    for (const run of italianRuns(RUN)) yield sayPoem(run, reader)
  }
  return { ...dictionary, attested: packAttestations(attestedStresses(poems(), lexicon)) }
}
