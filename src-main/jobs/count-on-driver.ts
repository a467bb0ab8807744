// The strategy of least communication: the side that splits the input also syllabifies it, and workers only count.
import { addCounts, frequencyTable, type FrequencyRow } from '../../src-shared/analyses/syllables/frequency.ts'
import { SyllableCounts, unify } from '../../src-shared/syllables/counts.ts'
import { mergeNoted, readChunk, splitCorpus, type Corpus, type Noted } from './corpus-chunks.ts'
import { countSyllables, type CountOptions } from './count-syllables.ts'
import type { Chunk, Job } from '../../src-shared/analyses/job.ts'
import { syllabifierFor } from '../../src-shared/syllables/syllabifier-cache.ts'

type Counts = Map<string, number>

/** Its value is the syllables as they are counted, each followed by a space. */
type Listed = Chunk & Noted<string>

/** Takes down the syllables that it is given to count. */
export class SyllableList extends SyllableCounts {
  #text = ''
  readonly #unified = new Map<string, string>()

  get text(): string {
    this.collect()
    return this.#text
  }

  override add(text: string, start: number, ends: Int32Array, length: number): void {
    for (let index = 0; index < length; index++) {
      const printed = text.slice(index === 0 ? start : ends[index - 1], ends[index])
      let syllable = this.#unified.get(printed)
      if (syllable === undefined) this.#unified.set(printed, (syllable = `${unify(printed)} `))
      this.#text += syllable
    }
  }

  override addTimes(syllable: string, times: number): void {
    this.#text += `${syllable} `.repeat(times)
  }
}

export function countList(listed: string): Counts {
  const counts: Counts = new Map()
  for (const syllable of listed.split(' ').slice(0, -1)) counts.set(syllable, (counts.get(syllable) ?? 0) + 1)
  return counts
}

export const countOnDriver: Job<Corpus & CountOptions, null, Listed, Noted<Counts>, Noted<FrequencyRow[]>> = {
  name: 'count listed syllables',
  async *split({ mode, corrections, ...corpus }, chunkBytes) {
    const syllabifier = syllabifierFor(corrections)
    for await (const chunk of splitCorpus(corpus, chunkBytes)) {
      const list = new SyllableList()
      const notices = await readChunk(chunk, ({ document }) => {
        for (const section of document.sections) syllabifier.count(document.text, section, mode, list)
      })
      yield { bytes: chunk.bytes, value: list.text, notices }
    }
  },
  map: ({ value, notices }) => ({ value: countList(value), notices }),
  empty: countSyllables.empty,
  merge: mergeNoted<Counts>(addCounts),
  scatter: countSyllables.scatter,
  finish: ({ value, notices }) => ({ value: frequencyTable(value), notices }),
}
