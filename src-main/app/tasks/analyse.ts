import type { Scope } from '../../../src-shared/contract/message.ts'
import type { SparkNeed } from '../../../src-shared/contract/engine-choices.ts'
import type { Mode } from '../../../src-shared/syllables/mode.ts'
import type { Syllabifier } from '../../../src-shared/syllables/syllabifier.ts'
import { sparkNeeds } from '../../engines/spark/installation.ts'
import { SyllableList } from '../../jobs/count-on-driver.ts'
import { syllabifierFor } from '../../../src-shared/syllables/syllabifier-cache.ts'
import type { Library } from '../../library/client.ts'
import type { Revision } from '../../library/queries/results.ts'
import type { SectionEntry } from '../../library/queries/sections.ts'
import type { PackedResults } from '../../library/result-rows.ts'
import type { Analysis } from '../analyses/analysis.ts'
import { ANALYSES, type AnalysisName } from '../analyses/index.ts'
import { analyseSections, countListed, type ListedChunk } from '../jobs/analyse-sections.ts'
import { inChunks, type SectionChunk } from '../jobs/section-chunks.ts'
import { sparkStrategy, spread } from '../spark/spread.ts'
import { pack, RunningTotal } from '../stored/results.ts'
import { sectionsWithIds } from '../stored/sections.ts'

const RESULTS_IN_A_WRITE = 500

/** A document's own result is stored last, since it vouches for those of its sections. */
export async function analyseDocuments(
  library: Library,
  { ids, analysis }: { ids: number[]; analysis: AnalysisName },
): Promise<void> {
  const documents: { scope: Scope; basis: Revision; sections: SectionEntry[] }[] = []
  for (const id of ids) {
    const scope: Scope = { level: 'document', id }
    // The revision is read first: should a correction come after it, the library refuses these results.
    documents.push({ scope, basis: await library.revisionOf(scope), sections: await library.sectionsIn(scope) })
  }
  const sectionIds = documents.flatMap(({ sections }) => sections.map(({ id }) => id))
  const results = resultsOf(library, sectionIds, analysis)
  for (const { scope, basis, sections } of documents) {
    const total = new RunningTotal(ANALYSES[analysis] as Analysis<unknown>)
    const entries: { scope: Scope; results: PackedResults }[] = []
    for (const { id } of sections) {
      const result = (await results.next()).value
      entries.push({ scope: { level: 'section', id }, results: { [analysis]: pack(result) } })
      total.add(result)
      if (entries.length === RESULTS_IN_A_WRITE) await library.storeResults({ basis, entries: entries.splice(0) })
    }
    entries.push({ scope, results: { [analysis]: pack(total.value()) } })
    await library.storeResults({ basis, entries })
  }
}

/** In a worker, since asking Java for its version takes a moment. */
export async function whatSparkLacks(): Promise<SparkNeed[]> {
  return sparkNeeds()
}

async function* resultsOf(library: Library, ids: number[], analysis: AnalysisName): AsyncGenerator<unknown> {
  const corrections = await library.correctionsInForce()
  const chunks = inChunks(sectionsWithIds(library, ids))
  const { countsIn } = ANALYSES[analysis]
  const mapped =
    countsIn && sparkStrategy() === 'min-communication'
      ? spread(countListed, null, listed(chunks, countsIn, syllabifierFor(corrections)), ids.length)
      : spread(analyseSections, { analysis, corrections }, chunks, ids.length)
  for await (const { partial } of mapped) yield* partial
}

async function* listed(
  chunks: AsyncIterable<SectionChunk>,
  mode: Mode,
  syllabifier: Syllabifier,
): AsyncGenerator<ListedChunk> {
  for await (const { sections, bytes } of chunks) {
    const lists = sections.map((section) => {
      const list = new SyllableList()
      syllabifier.count(section.text, section, mode, list)
      return list.text
    })
    yield { lists, bytes }
  }
}
