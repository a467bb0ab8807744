import type { Citation, Citations } from '../../../src-shared/contract/citation.ts'
import type { Request } from '../../../src-shared/contract/contract.ts'
import type { FrequencySummary } from '../../../src-shared/contract/frequency.ts'
import type { Scope } from '../../../src-shared/contract/message.ts'
import type { Rows } from '../../../src-shared/contract/table.ts'
import {
  FREQUENCY_COLUMNS,
  frequencyTable,
  type FrequencyRow,
} from '../../../src-shared/analyses/syllables/frequency.ts'
import { orderStatistics } from '../../../src-shared/analyses/syllables/order-statistics.ts'
import { unify } from '../../../src-shared/syllables/counts.ts'
import type { Mode } from '../../../src-shared/syllables/mode.ts'
import type { Syllabifier } from '../../../src-shared/syllables/syllabifier.ts'
import { rowsInRange } from '../../../src-shared/table/rows-in-range.ts'
import { isCounted } from '../../../src-shared/text/document.ts'
import { csvTable } from '../../../src-shared/table/csv.ts'
import type { Library } from '../../library/client.ts'
import { cite, verseNumbers } from '../stored/citations.ts'
import { remembered } from '../stored/remembered.ts'
import { resultOf, sectionResults } from '../stored/results.ts'
import { sectionWithId, type StoredSection } from '../stored/sections.ts'
import { syllabifierOf } from '../stored/syllabifier.ts'

const TOP_SYLLABLES = 20
const CITATIONS_AT_ONCE = 100
/** On a log scale, ranks closer than this ratio cannot be told apart. */
const RANK_STEP = 1.02

const tableOf = remembered(2, async (library, { scope, mode }: { scope: Scope; mode: Mode }) =>
  frequencyTable(await resultOf(library, scope, `scanned:syllables:${mode}`)),
)

export async function frequencySummary(
  library: Library,
  { scope, mode }: Request<'frequency:summary'>,
): Promise<FrequencySummary> {
  const table = await tableOf(library, { scope, mode })
  const curve: FrequencyRow[] = []
  for (let rank = 1; rank < table.length; rank = Math.ceil(rank * RANK_STEP)) curve.push(table[rank - 1])
  return { ...orderStatistics(table), top: table.slice(0, TOP_SYLLABLES), curve: [...curve, ...table.slice(-1)] }
}

export async function frequencyRows(
  library: Library,
  { scope, mode, filter, ...range }: Request<'frequency:rows'>,
): Promise<Rows<FrequencyRow>> {
  const letters = unify(filter)
  const table = await tableOf(library, { scope, mode })
  return rowsInRange(
    table.filter(({ syllable }) => syllable.includes(letters)),
    range,
  )
}

export async function countsAsCsv(library: Library, { scope, mode, excel }: Request<'export:counts'>): Promise<string> {
  return csvTable(FREQUENCY_COLUMNS, await tableOf(library, { scope, mode }), { excel })
}

export async function citeSyllable(
  library: Library,
  { scope, mode, syllable, from }: Request<'frequency:citations'>,
): Promise<Citations> {
  const count = (await tableOf(library, { scope, mode })).find((row) => row.syllable === syllable)?.count ?? 0
  const syllabifier = await syllabifierOf(library)
  const sections = (await library.sectionsIn(scope)).slice(from.section)
  const citations: Citation[] = []
  let section = from.section - 1
  for await (const [{ id }, counts] of sectionResults(library, sections, `scanned:syllables:${mode}`)) {
    section++
    if (!counts.some(([counted]) => counted === syllable)) continue
    let skip = 0
    for (const citation of citationsIn(await sectionWithId(library, id), syllabifier, mode, syllable)) {
      if (citations.length === CITATIONS_AT_ONCE) return { count, citations, next: { section, skip } }
      if (skip++ >= from.skip || section > from.section) citations.push(citation)
    }
  }
  return { count, citations, next: null }
}

function* citationsIn(
  section: StoredSection,
  syllabifier: Syllabifier,
  mode: Mode,
  syllable: string,
): Generator<Citation> {
  const { text, lines } = section
  const numbers = verseNumbers(section)
  for (const [index, { ends, syllables }] of syllabifier.divide(text, section, mode).entries()) {
    const line = lines[index]
    if (!isCounted(line)) continue
    const matches = ends.flatMap((end, place) => {
      if (syllables[place] !== syllable) return []
      const from = line.start + (ends[place - 1] ?? 0)
      return { start: from + Math.max(0, text.slice(from, line.start + end).search(/\p{L}/u)), end: line.start + end }
    })
    if (matches.length > 0) yield* cite(section, line, numbers[index], matches)
  }
}
