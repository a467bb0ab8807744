import { inContext, Numbering, sortByWords, sortingWords } from '../../src-shared/analyses/vocabulary/concordance.ts'
import type { Kwic, Order } from '../../src-shared/analyses/vocabulary/concordance.ts'
import type { Query } from '../../src-shared/analyses/vocabulary/query.ts'
import { search } from '../../src-shared/analyses/vocabulary/search.ts'
import type { IndexedPassage } from '../../src-shared/analyses/vocabulary/word-index.ts'
import { type Notice } from '../corpus/chunks.ts'
import { lostChunk, splitCorpus, type Corpus, type CorpusChunk, type Noted } from './corpus-chunks.ts'
import { indexChunk } from './index-words.ts'
import type { StreamingJob } from '../../src-shared/analyses/job.ts'

export interface ConcordanceOptions {
  query: Query
  order: Order
  /** In words, on either side. */
  context: number
}

export interface ConcordanceLine extends Kwic {
  document: string
  section: string | null
  /** The verse's number within its section, or the paragraph's. */
  line: number
  kind: 'verse' | 'prose'
}

export interface LinesTarget {
  add(lines: ConcordanceLine[]): Promise<void>
  notify(notices: readonly Notice[]): void
}

/** Its lines are numbered from its own start. */
interface Searched extends Omit<IndexedPassage, 'tokens' | 'runs' | 'printed'> {
  found: (Kwic & { number: number; isVerse: boolean; key: string[] })[]
}

const LINES_IN_A_WRITE = 10_000

/** In reading order the lines are passed on as they are found. In any other they wait for the end. */
export const concordance: StreamingJob<Corpus, ConcordanceOptions, CorpusChunk, Noted<Searched[]>, LinesTarget> = {
  name: 'concordance',
  split: splitCorpus,

  async map(chunk, { query, order, context }) {
    const { value: index, notices } = await indexChunk(chunk, { keepsText: true })
    const searched = new Map<IndexedPassage, Searched>()
    for (const passage of index.passages) {
      const { tokens, runs, printed, ...facts } = passage
      searched.set(passage, { ...facts, found: [] })
    }
    for (const hit of search(index, query)) {
      const { number, isVerse } = hit.passage.printed!.lines[hit.line]
      const key = order === 'text' ? [] : sortingWords(index.words, hit, order)
      searched.get(hit.passage)!.found.push({ ...inContext(hit, context), number, isVerse, key })
    }
    return { value: [...searched.values()], notices }
  },

  lost: (chunk, cause) => lostChunk([], chunk, cause),

  sink(target, { order }) {
    const numbering = new Numbering()
    const waiting: { line: ConcordanceLine; key: string[] }[] = []

    async function release(items: typeof waiting): Promise<void> {
      for (let done = 0; done < items.length; done += LINES_IN_A_WRITE) {
        await target.add(items.slice(done, done + LINES_IN_A_WRITE).map(({ line }) => line))
      }
    }

    return {
      async merge({ value, notices }) {
        target.notify(notices)
        for (const passage of value) {
          const { title, verses, paragraphs } = numbering.before(passage)
          for (const { number, isVerse, key, ...kwic } of passage.found) {
            const place = { document: passage.document, section: title, line: number + (isVerse ? verses : paragraphs) }
            waiting.push({ line: { ...place, ...kwic, kind: isVerse ? 'verse' : 'prose' }, key })
          }
        }
        if (order === 'text') await release(waiting.splice(0))
      },
      finish: () => release(sortByWords(waiting, ({ key }) => key)),
    }
  },
}
