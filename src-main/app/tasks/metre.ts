import type { Citation, Citations } from '../../../src-shared/contract/citation.ts'
import type { Request } from '../../../src-shared/contract/contract.ts'
import type { Scope } from '../../../src-shared/contract/message.ts'
import type { MetreRow, MetreSummary, VerseFilter } from '../../../src-shared/contract/metre.ts'
import type { Rows } from '../../../src-shared/contract/table.ts'
import {
  figureRates,
  patternOf,
  shares,
  stressByPosition,
  type MetreTally,
} from '../../../src-shared/analyses/metre/tally.ts'
import { rimario, type RimarioEntry } from '../../../src-shared/analyses/metre/rimario.ts'
import { unify } from '../../../src-shared/syllables/counts.ts'
import { rowsInRange } from '../../../src-shared/table/rows-in-range.ts'
import type { Library } from '../../library/client.ts'
import { meets, spansFor } from '../analyses/verse-index.ts'
import { remembered } from '../stored/remembered.ts'
import { resultOf, sectionResults } from '../stored/results.ts'

const CITATIONS_AT_ONCE = 100
/** A corpus of several works with more sections than this is told work by work. */
const MOST_SECTIONS = 500

type Unit = Pick<MetreRow, 'scope' | 'work' | 'section'> & { tally: MetreTally }

const talliesOf = remembered(2, async (library, { scope }: { scope: Scope }) => {
  const sections = await library.sectionsIn(scope)
  const works = scope.level === 'corpus' && sections.length > MOST_SECTIONS ? await library.listWorks(scope.id) : []
  const units: Unit[] = []
  if (works.length > 1) {
    for (const { id, title } of works) {
      const work = { level: 'document', id } as const
      units.push({
        scope: work,
        work: title,
        section: null,
        tally: (await resultOf(library, work, 'scanned:metre')).tally,
      })
    }
  } else {
    for await (const [{ id }, { tally, index }] of sectionResults(library, sections, 'scanned:metre')) {
      units.push({ scope: { level: 'section', id }, work: index!.work, section: index!.section, tally })
    }
  }
  return {
    tally: (await resultOf(library, scope, 'scanned:metre')).tally,
    units: units.filter(({ tally }) => tally.verses > 0),
  }
})

export async function metreSummary(library: Library, request: Request<'metre:summary'>): Promise<MetreSummary> {
  const { tally, units } = await talliesOf(library, { scope: request.scope })
  const metres = shares(tally.metres)
  const metreName = request.metreName ?? metres.at(0)?.name ?? ''
  const rows = units.map(({ tally: own, ...unit }): MetreRow => {
    const metre = shares(own.metres).at(0)?.name ?? null
    const pattern = shares(own.patterns[metre ?? '']).at(0)?.name ?? null
    const stresses = stressByPosition(own, metreName).map(({ share }) => share)
    return { ...unit, verses: own.verses, metre, pattern, stresses, ...figureRates(own) }
  })
  return {
    scope: request.scope,
    name: await library.nameScope(request.scope),
    verses: tally.verses,
    irregular: tally.irregular,
    doubtful: tally.doubtful,
    rates: figureRates(tally),
    metres,
    forms: shares(tally.forms),
    endings: shares(tally.endings),
    types: shares(tally.types),
    metreName,
    positions: stressByPosition(tally, metreName),
    patterns: shares(tally.patterns[metreName]),
    rows,
  }
}

const versesMeeting = remembered(2, async (library, { scope, filter }: { scope: Scope; filter: VerseFilter }) => {
  const citations: Citation[] = []
  for await (const [{ id }, { index }] of sectionResults(library, await library.sectionsIn(scope), 'scanned:metre')) {
    const { work, section, verses } = index!
    for (const verse of verses.filter((verse) => meets(verse, filter))) {
      const { line, text, start, end, reason, flags, stresses } = verse
      const note = filter.flags ? (reason ?? flags[0]) : filter.rhymeKey === undefined ? patternOf(stresses) : undefined
      const passage = { sectionId: id, start, end }
      citations.push({ work, section, verse: line, text, matches: spansFor(verse, filter), note, passage })
    }
  }
  return citations
})

export async function citeVerses(
  library: Library,
  { scope, filter, from }: Request<'metre:verses'>,
): Promise<Citations> {
  const all = await versesMeeting(library, { scope, filter })
  const skip = from.skip + CITATIONS_AT_ONCE
  return {
    count: all.length,
    citations: all.slice(from.skip, skip),
    next: skip < all.length ? { section: 0, skip } : null,
  }
}

const rimarioOf = remembered(1, async (library, { scope }: { scope: Scope }) =>
  rimario((await resultOf(library, scope, 'scanned:metre')).rhymes),
)

export async function rimarioRows(
  library: Library,
  { scope, filter, ...range }: Request<'metre:rimario'>,
): Promise<Rows<RimarioEntry>> {
  const letters = unify(filter)
  const entries = (await rimarioOf(library, { scope })).filter(
    ({ key, words }) => key.startsWith(letters) || words.some(({ word }) => unify(word).startsWith(letters)),
  )
  return rowsInRange(entries, range)
}
