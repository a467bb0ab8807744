import { countRows, rowsBefore, rowsByUnit, rowsWithAny, type FoundRows } from '../../layers/found-rows.ts'
import type { Layer } from '../../layers/layer.ts'
import { unify } from '../../syllables/counts.ts'
import { CITED_COLUMNS } from '../../table/cited-columns.ts'
import { citedAt, type Cited } from '../../text/citing.ts'
import type { UnitHead } from '../../text/unit.ts'
import { CITATIONS_AT_ONCE, cursor, pageOfCitations, type Citation, type Citations } from '../citation.ts'
import { countBy } from '../count-by.ts'
import { text } from '../parameters.ts'
import { query, table } from '../query.ts'
import { metre, overTime, sideBySide } from '../rhythm/queries.ts'
import type { Run } from '../run.ts'
import { RIMARIO_COLUMNS } from './columns.ts'
import { enjambedIndex, enjambedKeys } from './enjambed.ts'
import { needs as scanned, verseKeys, verseRows } from './layers.ts'
import { checkedShare, correctedPlaces } from './own-work.ts'
import { unpackVerse } from './packed-verse.ts'
import { endingIn, rhymeCountsIn, rhymeIndex, rhymeWords } from './rhyme-words.ts'
import { rimario } from './rimario.ts'
import { summary } from './summary.ts'
import { patternOf } from './tally.ts'
import { spansFor, VERSE_FILTER, type Filter, type IndexedVerse } from './verse-index.ts'
import { demandsOf, meets, rowsMeeting } from './verse-keys.ts'

const UNITS_AT_ONCE = 500

/** The rows of the verses that end in a word as it is counted, and run on as asked. */
const rowsEnding: Layer<string[], Pick<Filter, 'countBy' | 'rhymeWord' | 'enjambement'>> = {
  name: 'verse rows by their ends',
  version: 1,
  needs: [verseRows, ...Object.values(rhymeWords), enjambedKeys],
  open:
    ({ countBy, rhymeWord, enjambement }) =>
    (_, layerOf) =>
      layerOf(verseRows).filter(
        (_, at) =>
          (rhymeWord === null || layerOf(rhymeWords[countBy])[at] === rhymeWord) &&
          (enjambement === null || layerOf(enjambedKeys)[at].includes(enjambement)),
      ),
}

const needs = [...scanned, rhymeIndex.normal, rhymeIndex.lemma, enjambedIndex, rowsEnding]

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
    const all = await run.keep('rimario', countBy, async () =>
      rimario(rhymeCountsIn(await run.lookUp(rhymeIndex[countBy], undefined))),
    )
    return all.filter(
      ({ key, words }) => key.startsWith(letters) || words.some(({ word }) => unify(word).startsWith(letters)),
    )
  },
})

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
    for await (const { unit, verses } of (run.isLasting ? lookedUp : walked)(run, filter)) {
      yield verses.map((verse) => ({
        ...verse,
        ...citedAt(unit.work, verse.ref),
        document: unit.work.document,
        section: unit.title,
        metre: verse.metreName,
      }))
    }
  },
})

type Verses = AsyncGenerator<{ unit: UnitHead; verses: IndexedVerse[] }>

/** In one pass, which is all that a stream allows. */
async function* walked(run: Run, filter: Filter): Verses {
  const [demands, { countBy, rhymeWord, enjambement }] = [demandsOf(filter), filter]
  const isTagged = enjambement !== null || (rhymeWord !== null && countBy !== 'written')
  const isFound = (verse: IndexedVerse): boolean =>
    meets(verse, demands) && (isTagged || rhymeWord === null || rhymeWord === verse.rhymeWord)
  for await (const { unit, value } of isTagged
    ? run.each(rowsEnding, { countBy, rhymeWord, enjambement })
    : run.each(verseRows, undefined))
    yield { unit, verses: value.map(unpackVerse).filter(isFound) }
}

function rowsFound(run: Run, filter: Filter): Promise<FoundRows[]> {
  return run.keep('verses', filter, async () => {
    const [demands, { countBy, rhymeWord, enjambement }] = [demandsOf(filter), filter]
    const others = [
      ...(rhymeWord === null ? [] : [await run.lookUp(rhymeIndex[countBy], undefined, endingIn(rhymeWord))]),
      ...(enjambement === null ? [] : [await run.lookUp(enjambedIndex, undefined, { keys: [enjambement] })]),
    ]
    const files = await run.lookUp(verseKeys, undefined, { keys: demands.flatMap(({ keys }) => keys) })
    return files.map((postings, at) => {
      const [among, more] = others.map((found) => rowsWithAny(found[at]))
      return rowsMeeting(postings, demands, more ? rowsBefore(among, more, 0) : among)
    })
  })
}

async function* lookedUp(run: Run, filter: Filter, offset?: number, limit?: number): Verses {
  const rows = rowsByUnit(await rowsFound(run, filter), offset, limit)
  for (const units = [...rows.keys()]; units.length > 0;) {
    for await (const { unit, value, found } of run.eachOf(verseRows, undefined, units.splice(0, UNITS_AT_ONCE)))
      yield { unit, verses: rows.get(found)!.map((row) => unpackVerse(value[row])) }
  }
}

function citeVerse(unit: UnitHead, verse: IndexedVerse, filter: Filter): Citation {
  const { ref, line, text, start, end, reason, flags, stresses } = verse
  return {
    ...citedAt(unit.work, ref),
    section: unit.title,
    verse: line,
    text,
    matches: spansFor(verse, filter),
    note: filter.flags ? (reason ?? flags[0]) : filter.rhymeKey === null ? patternOf(stresses) : undefined,
    passage: { sectionId: unit.id, start, end },
  }
}

const citations = query({
  parameters: { ...VERSE_FILTER, from: cursor },
  needs,
  async answer(run, { from, ...filter }): Promise<Citations> {
    const page: Citation[] = []
    for await (const { unit, verses } of lookedUp(run, filter, from.skip, CITATIONS_AT_ONCE))
      page.push(...verses.map((verse) => citeVerse(unit, verse, filter)))
    return pageOfCitations(page, from, countRows(await rowsFound(run, filter)))
  },
})

export const queries = {
  metre,
  rimario: rhymes,
  verses,
  'metre:summary': summary,
  'metre:table': sideBySide,
  'metre:periods': overTime,
  'verses:citations': citations,
  'verses:corrected': correctedPlaces,
  'verses:checked': checkedShare,
}
