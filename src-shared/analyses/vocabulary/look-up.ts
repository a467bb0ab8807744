// A search of words and phrases, answered from their postings. It finds what `searcher` does.
import { Refusal } from '../../language/message.ts'
import { countRows, rowsBefore, rowsWithAny, visitRows, type FoundRows } from '../../layers/found-rows.ts'
import type { Postings } from '../../layers/postings.ts'
import { headsBy } from '../heads.ts'
import type { Run } from '../run.ts'
import { needsTags, phrasesOf, piecesOf, taggedTest, wordTest, type Search, type Term } from './search-terms.ts'
import { MOST_HITS } from './search.ts'
import { MARKS, taggedOfKey, wordOfKey, wordPostings } from './word-postings.ts'

/** The rows are where the matches begin. */
export interface FoundPhrases extends FoundRows {
  /** How many words each has. */
  lengths: Uint16Array
}

type Test = (key: string) => boolean

/** Most keys come again in many files. */
function remembered(test: Test): Test {
  const known = new Map<string, boolean>()
  return (key) => known.get(key) ?? known.set(key, key[0] === '\t' && test(key)).get(key)!
}

export function lookUpPhrases(run: Run, query: Search): Promise<FoundPhrases[]> {
  return run.keep('phrases', query, async () => {
    const [terms, isTagged, headOf] = [phrasesOf(query.search), needsTags(query), await headsBy(query.countBy)]
    function testOf(term: Term): Test {
      if (isTagged) {
        const test = taggedTest(term, query, headOf)
        return remembered((key) => test(taggedOfKey(key)))
      }
      const test = wordTest(term as string, query.ignoreAccents)
      return remembered((key) => test(wordOfKey(key)))
    }
    const phrases = terms.map((phrase) => phrase.map(testOf))
    const marks = [...(terms[0].length > 1 ? [MARKS.run] : []), ...(query.rhyme ? [MARKS.rhyme] : [])]
    const [tests, pieces] = [phrases.flat(), terms.flat().flatMap((term) => piecesOf(term, query, headOf))]
    const files = await run.lookUp(wordPostings[isTagged ? 'tagged' : 'written'], undefined, {
      containing: [...new Set([...pieces, ...marks])],
      test: (key) => marks.includes(key) || tests.some((test) => test(key)),
    })
    const found = files.map((postings) => phrasesIn(postings, phrases, query.rhyme))
    if (countRows(found) > MOST_HITS) throw new Refusal('tooManyHits')
    return found
  })
}

/** Where several phrases begin at one word, the first of them is taken. */
function phrasesIn(postings: Postings, phrases: readonly Test[][], isRhyme: boolean): FoundPhrases {
  const [runs, rhymes] = [MARKS.run, MARKS.rhyme].map((mark) => rowsWithAny(postings, (key) => key === mark))
  const [taken, lists] = [[] as Uint32Array[], [] as Uint32Array[]]
  for (const [first, ...others] of phrases) {
    let rows = rowsWithAny(postings, first)
    for (const [at, test] of others.entries())
      rows = rowsBefore(rowsBefore(rows, rowsWithAny(postings, test), at + 1), runs, at + 1, false)
    for (const earlier of taken) rows = rowsBefore(rows, earlier, 0, false)
    taken.push(rows)
    let unrhymed = rows
    for (let at = 0; isRhyme && at <= others.length; at++) unrhymed = rowsBefore(unrhymed, rhymes, at, false)
    lists.push(isRhyme ? rowsBefore(rows, unrhymed, 0, false) : rows)
  }
  const rows = new Uint32Array(lists.reduce((sum, { length }) => sum + length, 0))
  lists.reduce((at, list) => (rows.set(list, at), at + list.length), 0)
  if (lists.length > 1) rows.sort()
  const lengths = new Uint16Array(rows.length)
  for (const [phrase, list] of lists.entries()) {
    for (let at = 0, own = 0; own < list.length; at++) {
      if (rows[at] !== list[own]) continue
      lengths[at] = phrases[phrase].length
      own++
    }
  }
  return { units: postings.units, bounds: postings.bounds, rows, lengths }
}

/** Visits some of the matches in reading order, each with its unit and its words there, `to` excluded. */
export function visitPhrases(
  found: readonly FoundPhrases[],
  visit: (unit: number, from: number, to: number) => void,
  offset: number = 0,
  limit: number = Infinity,
): void {
  visitRows(found, (unit, from, file, at) => visit(unit, from, from + file.lengths[at]), offset, limit)
}
