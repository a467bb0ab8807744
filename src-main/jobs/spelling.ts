// The three jobs of `terzina spell`: counting a corpus for a dictionary, checking texts, and looking words up.
import type { Reach } from '../../src-shared/analyses/spelling/delete-index.ts'
import type { Dictionary } from '../../src-shared/analyses/spelling/dictionary.ts'
import { addTotals, reasonFor, type Totals } from '../../src-shared/analyses/spelling/finding.ts'
import { FIRST_PLACE, placeAfter, placesIn, type Place } from '../../src-shared/analyses/spelling/places.ts'
import { Proofreader } from '../../src-shared/analyses/spelling/proofreader.ts'
import { dictionaryFrom, type Recipe } from '../../src-shared/analyses/spelling/recipe.ts'
import { countWords } from '../../src-shared/analyses/spelling/written-word.ts'
import { inCaseOf, listedForm } from '../../src-shared/analyses/spelling/written-form.ts'
import { addCounts } from '../../src-shared/table/counts.ts'
import type { Correction } from '../../src-shared/verse/correction.ts'
import type { Notice } from '../corpus/chunks.ts'
import type { Reading } from '../corpus/reading.ts'
import { lostChunk, mergeNoted, readChunk, splitCorpus } from './corpus-chunks.ts'
import type { Corpus, CorpusChunk, Noted } from './corpus-chunks.ts'
import type { Chunk, Job, StreamingJob } from '../../src-shared/analyses/job.ts'
import { scatterCounts, scatterNoted } from './shares.ts'

export interface SpellingOptions {
  /** The same for the same recipe and corrections, so that a thread builds its dictionary once. */
  key: string
  recipe: Recipe
  corrections: readonly Correction[]
}

export interface FindingRow extends Place {
  document: string
  word: string
  suggestion: string | null
  distance: number | null
  reason: string
  section: string | null
  verse: number | null
}

export interface SuggestionRow {
  word: string
  suggestion: string | null
  distance: number | null
  count: number | null
}

export interface ReportTarget {
  rows(rows: FindingRow[]): Promise<void>
  notify(notices: readonly Notice[]): void
  /** Added to as the texts are checked. */
  totals: Totals
}

/** Its places and verse numbers count from its own start. */
interface CheckedPart {
  index: number
  rows: FindingRow[]
  totals: Totals
  end: Place
  /** The last section's title and verses. */
  last: { title: string | null; verses: number; isOnly: boolean }
  /** How many of the rows belong to a section that an earlier part began. Null when there is no such section. */
  carried: number | null
}

let kept: { key: string; dictionary: Dictionary; proofreader: Proofreader } | undefined

export async function prepared({ key, recipe, corrections }: SpellingOptions): Promise<NonNullable<typeof kept>> {
  if (kept?.key === key) return kept
  // So that two dictionaries are never held at once.
  kept = undefined
  const dictionary = await dictionaryFrom(recipe)
  return (kept = { key, dictionary, proofreader: new Proofreader(dictionary, { corrections }) })
}

type Counts = Map<string, number>

export const countForms: Job<Corpus, null, CorpusChunk, Noted<Counts>, Noted<Counts>> = {
  name: 'count forms',
  split: splitCorpus,
  async map(chunk) {
    const value: Counts = new Map()
    const notices = await readChunk(chunk, ({ document }) => {
      for (const section of document.sections) countWords(document.text, section, value)
    })
    return { value, notices }
  },
  lost: (chunk, cause) => lostChunk(new Map(), chunk, cause),
  empty: () => ({ value: new Map(), notices: [] }),
  merge: mergeNoted<Counts>(addCounts),
  scatter: scatterNoted(scatterCounts),
  finish: (total) => total,
}

export const checkSpelling: StreamingJob<Corpus, SpellingOptions, CorpusChunk, Noted<CheckedPart[]>, ReportTarget> = {
  name: 'check spelling',
  split: splitCorpus,
  async map(chunk, options) {
    const { proofreader } = await prepared(options)
    const value: CheckedPart[] = []
    const notices = await readChunk(chunk, (reading, { source, index }) => {
      value.push(checkPart(reading, source.name, index, proofreader))
    })
    // With a dictionary of the user's own, any language is in order.
    return { value, notices: notices.filter(({ about }) => about !== 'language' || options.recipe.builtIn) }
  },
  lost: (chunk, cause) => lostChunk([], chunk, cause),
  sink(target) {
    let start = FIRST_PLACE
    let before = { title: null as string | null, verses: 0 }
    return {
      async merge({ value, notices }) {
        target.notify(notices)
        for (const { index, rows, totals, end, last, carried } of value) {
          if (index === 0) start = FIRST_PLACE
          for (const row of rows) Object.assign(row, placeAfter(start, row))
          for (const row of rows.slice(0, carried ?? 0)) {
            row.section = before.title
            if (row.verse !== null) row.verse += before.verses
          }
          start = placeAfter(start, end)
          before = carried !== null && last.isOnly ? { ...before, verses: before.verses + last.verses } : last
          addTotals(target.totals, totals)
          await target.rows(rows)
        }
      },
      finish() {},
    }
  },
}

function checkPart(reading: Reading, document: string, index: number, proofreader: Proofreader): CheckedPart {
  const { text, sections } = reading.document
  const placeOf = placesIn(text)
  const rows: FindingRow[] = []
  const totals = { checked: 0, errors: 0, unknown: 0 }
  let carried = index > 0 && (sections[0]?.title ?? null) === null ? 0 : null
  let verses = 0
  for (const section of sections) {
    const checked = proofreader.check(text, section, { witness: (reading.language ?? 'it') === 'it' })
    verses = 0
    const numbers = section.lines.map(({ kind, continuesVerse }) =>
      kind !== 'verse' ? null : continuesVerse && verses > 0 ? verses : ++verses,
    )
    for (const { start, end, line, suggestions } of checked.findings) {
      rows.push({
        document,
        ...placeOf(start),
        word: text.slice(start, end).replace(/\s*\n\s*/g, ''),
        suggestion: suggestions[0]?.text ?? null,
        distance: suggestions[0]?.distance ?? null,
        reason: reasonFor(suggestions),
        section: section.title,
        verse: numbers[line],
      })
    }
    if (carried !== null && section === sections[0]) carried = rows.length
    addTotals(totals, checked.totals)
  }
  const last = { title: sections.at(-1)?.title ?? null, verses, isOnly: sections.length <= 1 }
  return { index, rows, totals, end: placeOf(text.length), last, carried }
}

interface WordChunk extends Chunk {
  words: string[]
}

/** With `--all` a short word has thousands of rows. */
const WORDS_IN_A_CHUNK = 500

type SuggestOptions = SpellingOptions & { reach: Reach }
type WriteRows = (rows: SuggestionRow[]) => Promise<void>

export const suggestWords: StreamingJob<readonly string[], SuggestOptions, WordChunk, SuggestionRow[], WriteRows> = {
  name: 'suggest words',
  *split(all) {
    for (let from = 0; from < all.length; from += WORDS_IN_A_CHUNK) {
      const words = all.slice(from, from + WORDS_IN_A_CHUNK)
      yield { words, bytes: words.join(' ').length }
    }
  },
  async map({ words }, options) {
    const { dictionary } = await prepared(options)
    return words.flatMap((word): SuggestionRow[] => {
      const matches = dictionary.lookUp(listedForm(word), options.reach)
      if (matches.length === 0) return [{ word, suggestion: null, distance: null, count: null }]
      return matches.map(({ distance, count, ...match }) => ({
        word,
        suggestion: inCaseOf(word, match.word),
        distance,
        count,
      }))
    })
  },
  sink: (write) => ({ merge: write, finish() {} }),
}
