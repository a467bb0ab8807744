import { addCounts, frequencyTable, type FrequencyRow } from '../../src-shared/analyses/syllables/frequency.ts'
import { SyllableCounts } from '../../src-shared/syllables/counts.ts'
import type { Mode } from '../../src-shared/syllables/mode.ts'
import type { Correction } from '../../src-shared/verse/correction.ts'
import { lostChunk, mergeNoted, readChunk, splitCorpus } from './corpus-chunks.ts'
import type { Corpus, CorpusChunk, Noted } from './corpus-chunks.ts'
import type { Job } from '../../src-shared/analyses/job.ts'
import { scatterCounts, scatterNoted } from './shares.ts'
import { syllabifierFor } from '../../src-shared/syllables/syllabifier-cache.ts'

export interface CountOptions {
  mode: Mode
  corrections: readonly Correction[]
}

type Counts = Map<string, number>

export const countSyllables: Job<Corpus, CountOptions, CorpusChunk, Noted<Counts>, Noted<FrequencyRow[]>> = {
  name: 'count syllables',
  split: splitCorpus,
  async map(chunk, { mode, corrections }) {
    const syllabifier = syllabifierFor(corrections)
    const counts = new SyllableCounts()
    const notices = await readChunk(chunk, ({ document }) => {
      for (const section of document.sections) syllabifier.count(document.text, section, mode, counts)
    })
    return { value: counts.toMap(), notices }
  },
  lost: (chunk, cause) => lostChunk(new Map(), chunk, cause),
  empty: () => ({ value: new Map(), notices: [] }),
  merge: mergeNoted<Counts>(addCounts),
  scatter: scatterNoted(scatterCounts),
  finish: ({ value, notices }) => ({ value: frequencyTable(value), notices }),
}
