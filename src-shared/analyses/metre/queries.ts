import { unify } from '../../syllables/counts.ts'
import { CITED_COLUMNS } from '../../table/cited-columns.ts'
import { citedAt, type Cited } from '../../text/citing.ts'
import type { UnitHead } from '../../text/unit.ts'
import { citationPage, cursor } from '../citation.ts'
import { countBy, type CountBy } from '../count-by.ts'
import { text, type Values } from '../parameters.ts'
import { gathered, query, table } from '../query.ts'
import type { Run } from '../run.ts'
import { RIMARIO_COLUMNS } from './columns.ts'
import { checkedShare, correctedPlaces } from './own-work.ts'
import { countedVerseIndex, needs as scanned, rhymeCounts, verseIndex } from './layers.ts'
import { rimario, tallyRhymes, type RhymeCount } from './rimario.ts'
import { summary } from './summary.ts'
import { metre } from './tables.ts'
import { patternOf } from './tally.ts'
import { meets, spansFor, VERSE_FILTER, type IndexedVerse } from './verse-index.ts'

const needs = [...scanned, countedVerseIndex]

async function rhymesIn(run: Run, countBy: CountBy): Promise<RhymeCount[]> {
  if (countBy === 'written') return run.total(rhymeCounts, undefined)
  const lists: RhymeCount[][] = []
  for await (const { value } of run.each(countedVerseIndex, countBy)) lists.push(tallyRhymes(value))
  return lists.flat()
}

const rhymes = table({
  help: {
    summary: 'list the rhymes, each with its words',
    description: 'Print every rhyme in alphabetical order, with how many verses end in it, and their last words.',
    examples: ['terzina rimario commedia/', 'terzina rimario canzoniere.xml --filter ore --format json'],
  },
  parameters: {
    filter: text({ flag: '--filter <LETTERS>', help: 'the start of a rhyme, or of a word', default: '' }),
    countBy,
  },
  needs,
  columns: RIMARIO_COLUMNS,
  async rows(run, { filter, countBy }) {
    const letters = unify(filter)
    const all = await run.keep('rimario', countBy, async () => rimario(await rhymesIn(run, countBy)))
    return all.filter(
      ({ key, words }) => key.startsWith(letters) || words.some(({ word }) => unify(word).startsWith(letters)),
    )
  },
})

type Found = { unit: UnitHead; verse: IndexedVerse }

async function* versesMeeting(run: Run, filter: Values<typeof VERSE_FILTER>): AsyncGenerator<Found[]> {
  const { countBy, rhymeWord } = filter
  const isWritten = countBy === 'written' || rhymeWord === null
  for await (const { unit, value } of isWritten
    ? run.each(verseIndex, undefined)
    : run.each(countedVerseIndex, countBy)) {
    yield value.filter((verse) => meets(verse, filter)).map((verse) => ({ unit, verse }))
  }
}

type VerseRow = IndexedVerse & Cited & { document: string; section: string | null; metre: string }

const verses = table<typeof VERSE_FILTER, VerseRow>({
  help: {
    summary: 'find verses by their stresses, figures, rhyme or form',
    description: 'Print the verses that meet all that is given. A question about rhythm takes regular verses only.',
    examples: [
      'terzina verses commedia/ --stressed 4,7 --unstressed 6',
      'terzina verses inferno.txt --flagged irregular',
    ],
  },
  parameters: VERSE_FILTER,
  needs,
  columns: [
    { key: 'document', label: ['File', 'File'] },
    { key: 'section', label: ['Section', 'Sezione'] },
    { key: 'line', label: ['Verse', 'Verso'], kind: 'number' },
    { key: 'text', label: ['Text', 'Testo'], kind: 'book' },
    { key: 'metre', label: ['Metre', 'Metro'] },
    { key: 'stresses', label: ['Stresses', 'Accenti'], cell: ({ stresses }) => patternOf(stresses) },
    { key: 'flags', label: ['Flags', 'Segnalazioni'], cell: ({ flags }) => flags.join(' ') },
    { key: 'reason', label: ['Reason', 'Motivo'] },
    ...CITED_COLUMNS,
  ],
  async *rows(run, filter) {
    for await (const found of versesMeeting(run, filter)) {
      yield found.map(({ unit, verse }) => ({
        ...verse,
        ...citedAt(unit.work, verse.ref),
        document: unit.work.document,
        section: unit.title,
        metre: verse.metreName,
      }))
    }
  },
})

const citations = query({
  parameters: { ...VERSE_FILTER, from: cursor },
  needs,
  async answer(run, { from, ...filter }) {
    const all = await run.keep('verses', filter, () => gathered(versesMeeting(run, filter)))
    return citationPage(all, from, ({ unit, verse }) => {
      const { ref, line, text, start, end, reason, flags, stresses } = verse
      const note = filter.flags ? (reason ?? flags[0]) : filter.rhymeKey === null ? patternOf(stresses) : undefined
      const passage = { sectionId: unit.id, start, end }
      return {
        ...citedAt(unit.work, ref),
        section: unit.title,
        verse: line,
        text,
        matches: spansFor(verse, filter),
        note,
        passage,
      }
    })
  },
})

export const queries = {
  metre,
  rimario: rhymes,
  verses,
  'metre:summary': summary,
  'verses:citations': citations,
  'verses:corrected': correctedPlaces,
  'verses:checked': checkedShare,
}
