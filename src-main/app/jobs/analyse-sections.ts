import type { Correction } from '../../../src-shared/verse/correction.ts'
import { countList } from '../../jobs/count-on-driver.ts'
import type { Chunk, Mapper } from '../../../src-shared/analyses/job.ts'
import { syllabifierFor } from '../../../src-shared/syllables/syllabifier-cache.ts'
import { ANALYSES, type AnalysisName } from '../analyses/index.ts'
import type { SectionChunk } from './section-chunks.ts'

interface Options {
  analysis: AnalysisName
  corrections: readonly Correction[]
}

/** The library keeps a result for each section, so nothing is merged. */
export const analyseSections: Mapper<Options, SectionChunk, unknown[]> = {
  name: 'analyse sections',
  map: ({ sections }, { analysis, corrections }) =>
    sections.map((section) => ANALYSES[analysis].ofSection(section, syllabifierFor(corrections))),
}

/** The syllables of each section, as a `SyllableList` takes them down. */
export interface ListedChunk extends Chunk {
  lists: string[]
}

/** The strategy of least communication. Its results are those of an analysis that counts syllables. */
export const countListed: Mapper<null, ListedChunk, unknown[]> = {
  name: 'count listed sections',
  map: ({ lists }) => lists.map((list) => [...countList(list)]),
}
