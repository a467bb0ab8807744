// What stands beside a table, in the window, on the command line and in its note of method.
import { message, type Message } from '../../language/message.ts'
import { sum } from '../../numbers.ts'
import type { Work } from '../../text/unit.ts'
import { RESAMPLES, type Estimates, type Grouped, type Question } from './estimates.ts'
import { errorNote } from './scanner-error.ts'
import { ALL_METRES, metreOf } from './tables.ts'

/** With fewer, a percentile interval covers the truth much less often than it claims. */
export const FEW_POEMS = 10
const MOST_NAMED = 6

export interface Notes {
  warnings: Message[]
  method: Message[]
}

const listed = (names: readonly string[]): string =>
  names.slice(0, MOST_NAMED).join('; ') + (names.length > MOST_NAMED ? '; …' : '')

function leftOut(grouped: readonly Grouped[]): Message[] {
  const works = new Map<string, { work: Work; verses: number }>()
  for (const { work, parts } of grouped.flatMap(({ poems }) => poems)) {
    const verses = sum(parts.map(({ foreign }) => foreign))
    if (verses > 0) works.set(work.key, { work, verses: verses + (works.get(work.key)?.verses ?? 0) })
  }
  const all = [...works.values()].sort((a, b) => b.verses - a.verses)
  const names = listed(all.map(({ work, verses }) => `${work.title} (${verses})`))
  const verses = sum(all.map((one) => one.verses))
  return verses > 0 ? [message('rhythm:foreign', { verses, works: all.length, names })] : []
}

export function notesOn(grouped: readonly Grouped[], { groups, versus }: Estimates, question: Question): Notes {
  const { table, metreName, seed, resamples } = question
  const metre = metreOf(table, metreName)
  const few = groups.filter(({ poems }) => poems > 0 && poems < FEW_POEMS).map(({ group }) => group ?? '–')
  const { usual, large, largeFrom } = RESAMPLES
  return {
    warnings: [
      ...(groups.some(({ total }) => total > 0) ? [] : [message('rhythm:noVerses', { metre })]),
      ...leftOut(grouped),
      ...(few.length > 0 ? [message('rhythm:fewPoems', { least: FEW_POEMS, names: listed(few) })] : []),
    ],
    method: [
      metre === ALL_METRES ? message('rhythm:countedAll') : message('rhythm:counted', { metre }),
      message('rhythm:intervals', {
        seed,
        resamples: resamples ?? message('rhythm:resamples', { usual, large, largeFrom }),
      }),
      ...(versus === null ? [] : [message('rhythm:test', { group: groups[versus].group ?? '–' })]),
      errorNote(table, metreName),
    ],
  }
}
