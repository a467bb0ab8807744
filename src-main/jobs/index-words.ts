import { languageOf } from '../../src-shared/text/languages.ts'
import type { Query } from '../../src-shared/analyses/vocabulary/query.ts'
import { search, type Hit } from '../../src-shared/analyses/vocabulary/search.ts'
import { IndexBuilder, joinIndexes, type WordIndex } from '../../src-shared/analyses/vocabulary/word-index.ts'
import { lostChunk, mergeNoted, readChunk, splitCorpus } from './corpus-chunks.ts'
import type { Corpus, CorpusChunk, Noted } from './corpus-chunks.ts'
import type { Job } from '../../src-shared/analyses/job.ts'

/** An index without its text, and a query's matches in it. */
export interface Indexed extends WordIndex {
  hits: Hit[]
}

/** Gives the corpus as numbered words, in four bytes each. The vocabulary's tables are functions of that. */
export const indexWords: Job<Corpus, { query: Query | null }, CorpusChunk, Noted<Indexed[]>, Noted<Indexed>> = {
  name: 'index words',
  split: splitCorpus,
  async map(chunk, { query }) {
    const { value: index, notices } = await indexChunk(chunk, { keepsText: query !== null })
    const hits = query ? search(index, query) : []
    for (const passage of index.passages) passage.printed = null
    return { value: [{ ...index, hits }], notices }
  },
  lost: (chunk, cause) => lostChunk([], chunk, cause),
  empty: () => ({ value: [], notices: [] }),
  merge: mergeNoted<Indexed[]>((left, right) => left.concat(right)),
  finish: ({ value, notices }) => ({
    value: { ...joinIndexes(value), hits: value.flatMap(({ hits }) => hits) },
    notices,
  }),
}

export async function indexChunk(chunk: CorpusChunk, options: { keepsText: boolean }): Promise<Noted<WordIndex>> {
  const builder = new IndexBuilder(options)
  const notices = await readChunk(chunk, ({ document, author, label, language, passages }, { source, index }) => {
    const file = {
      documentKey: source.path,
      document: source.name,
      author,
      language: chunk.read.language ?? languageOf(language, label),
    }
    // A blank cell in a column of labels is no label: the folder's name would make a genre of its own.
    const labelsRows = passages?.some((row) => row.label !== null)
    document.sections.forEach(({ title, lines }, at) => {
      const continues = index > 0 && at === 0 && title === null
      builder.add({ ...file, title, continues, label: labelsRows ? passages![at].label : label }, document.text, lines)
    })
  })
  return { value: builder.index, notices: notices.filter(({ about }) => about !== 'language') }
}
