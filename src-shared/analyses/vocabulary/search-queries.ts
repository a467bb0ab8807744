// The queries about the matches of a search: where they lie, and in what company.
import { cursor } from '../citation.ts'
import { optional, text, whole, type Values } from '../parameters.ts'
import { step } from '../periods.ts'
import { query, table } from '../query.ts'
import type { Run } from '../run.ts'
import { collocatesOf, visitNear } from './collocates.ts'
import { COLLOCATE_COLUMNS, FORM_COLUMNS, trendColumns } from './columns.ts'
import { form, formsOf, inForm } from './forms.ts'
import { INDEXED, matchesOf, sampleFor, type Counting } from './indexing.ts'
import { groupedBy, labels, minCount } from './parameters.ts'
import type { Sample } from './sample.ts'
import { checkSearch, SEARCH } from './search-terms.ts'
import { findCounted, hitOnWords, type Hit } from './search.ts'
import { stopwords } from './stopwords.ts'
import { citeHits } from './stored-index.ts'
import { dispersionOf, periodsOf, trendOf } from './trend.ts'

const MOST_STRIPS = 60

const span = whole(1, 100, { flag: '--span <N>', help: 'how many words on either side', default: 5 })

/** A search's matches; a `word` or an n-gram as a table counts it; or, with a `span`, that word where it is near a match. */
const SOUGHT = {
  ...SEARCH,
  word: optional(text()),
  span: optional(whole(1, 100)),
  stopwords: { ...stopwords, flag: undefined },
}

async function find(run: Run, values: Values<typeof SOUGHT> & Counting): Promise<{ sample: Sample; hits: Hit[] }> {
  const { word, span } = values
  if (word !== null && span === null) {
    const sample = await sampleFor(run, values)
    return { sample, hits: findCounted(sample, word) }
  }
  const matches = await matchesOf(run, values)
  const sample = await sampleFor(run, values, matches)
  if (word === null || span === null) return { sample, hits: matches.hits }
  const [id, hits] = [sample.words.indexOf(word), [] as Hit[]]
  visitNear(matches.hits, span, (match, place, isMatched) => {
    const { passage } = match
    if (isMatched || passage.tokens[place] !== id || sample.stopped(passage)[id] === 1) return
    hits.push(hitOnWords(passage, place, place + 1, match))
  })
  return { sample, hits }
}

export const collocates = table({
  ...INDEXED,
  help: {
    summary: 'find the words that keep company with a word',
    description:
      'Print the words that stand near QUERY more often than chance would have it, by falling log-likelihood.',
    examples: ['terzina vocabulary collocates "amor|amore" commedia/ --stopwords builtin --min-count 3'],
  },
  parameters: { span, minCount, ...SEARCH, stopwords },
  check: (values) => checkSearch(values),
  columns: COLLOCATE_COLUMNS,
  async rows(run, values) {
    const { sample, hits } = await find(run, { ...values, word: null })
    return collocatesOf(sample, hits, values)
  },
})

export const forms = table({
  ...INDEXED,
  help: {
    summary: 'list the forms of a word, with their counts',
    description: 'Print each written form that QUERY finds, with its normal spelling, lemma and part of speech.',
    examples: ['terzina vocabulary forms "[lemma=avere]" commedia/', 'terzina vocabulary forms "cor*" canzoniere.xml'],
  },
  parameters: SOUGHT,
  check: (values) => checkSearch(values),
  columns: FORM_COLUMNS,
  rows: async (run, values) => formsOf((await find(run, { ...values, isTagged: true })).hits),
})

export const trend = table({
  ...INDEXED,
  help: {
    summary: 'count a word in each canto',
    description: 'Print how often QUERY occurs in each section, in all and in every 10,000 words.',
    examples: ['terzina vocabulary trend luce commedia/', 'terzina vocabulary trend "stell?" commedia/ --by work'],
  },
  parameters: { by: groupedBy('section'), ...SOUGHT, labels },
  check: (values) => checkSearch(values),
  columns: trendColumns,
  async rows(run, values) {
    const { sample, hits } = await find(run, values)
    return trendOf(sample.passages, hits, values.by)
  },
})

/** Every section at once, for a chart. */
export const curve = query({
  ...INDEXED,
  parameters: SOUGHT,
  async answer(run, values) {
    const { sample, hits } = await find(run, values)
    return trendOf(sample.passages, hits, 'section')
  },
})

export const periods = query({
  ...INDEXED,
  parameters: { ...SOUGHT, step },
  async answer(run, { step, ...values }) {
    const { sample, hits } = await find(run, values)
    return periodsOf(sample.passages, hits, step, run.selection)
  },
})

/** The works with most matches. */
export const dispersion = query({
  ...INDEXED,
  parameters: SEARCH,
  async answer(run, values) {
    const { passages, hits } = await matchesOf(run, values)
    const all = dispersionOf(passages, hits, 'work')
    const worthShowing = all.length > MOST_STRIPS ? all.filter(({ count }) => count > 0) : all
    const shown = new Set(worthShowing.toSorted((a, b) => b.count - a.count).slice(0, MOST_STRIPS))
    return { strips: all.filter((strip) => shown.has(strip)), works: all.length }
  },
})

/** One for each hit, so that a list is as long as the figure that led to it. */
export const citations = query({
  ...INDEXED,
  parameters: { ...SOUGHT, form, from: cursor },
  async answer(run, { from, form, ...values }) {
    const hits = await run.keep('cited', [values, form], async () => {
      const { hits } = await find(run, { ...values, isTagged: form !== null })
      return inForm(hits, form)
    })
    return citeHits(run, hits, from, values.span)
  },
})
