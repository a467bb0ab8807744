// The index of a selection, put together from its postings. It has no text, which is fetched for the matches that are shown.
import { Refusal } from '../../language/message.ts'
import { entriesOf } from '../../layers/postings.ts'
import type { TaggedWord } from '../../layers/tags.ts'
import { tokens } from '../../layers/tokens.ts'
import { groupBy } from '../../table/group-by.ts'
import { Vocabulary } from '../../text/vocabulary.ts'
import { contents } from '../catalogue/contents.ts'
import { CITATIONS_AT_ONCE, pageOfCitations, type Citations, type Cursor } from '../citation.ts'
import type { Run } from '../run.ts'
import { citeHit } from './concordance.ts'
import { hitOnWords, runAround, type Hit } from './search.ts'
import type { IndexedPassage, WordIndex } from './word-index.ts'
import { MARKS, taggedOfKey, wordOfKey, wordPostings } from './word-postings.ts'

export const STORED_NEEDS = [...Object.values(wordPostings), contents]

const [UNSEEN, RUN, RHYME] = [-1, -2, -3]

/** Words are numbered as they first appear, as when texts are walked. */
export async function storedIndex(run: Run, kind: keyof typeof wordPostings): Promise<WordIndex> {
  const [vocabulary, table, wordIds, known] = [
    new Vocabulary(),
    [] as TaggedWord[],
    [] as number[],
    new Map<string, number>(),
  ]
  function add(key: string): number {
    // Copied, or the key would keep alive all those that it was read with.
    const own = structuredClone(key)
    known.set(own, wordIds.length)
    if (kind === 'tagged') table.push(taggedOfKey(own))
    return wordIds.push(vocabulary.idOf(wordOfKey(own))) - 1
  }
  const passages: Omit<IndexedPassage, 'unit'>[] = []
  const files = (await run.lookUp(wordPostings[kind], undefined)).reverse()
  while (files.length > 0) {
    const postings = files.pop()!
    const { keys } = postings
    const numbers = Int32Array.from(keys, (key) => (key === MARKS.run ? RUN : key === MARKS.rhyme ? RHYME : UNSEEN))
    for (const [found, { ids, rows, size }] of entriesOf(postings)) {
      const [own, written, runs] = [new Uint32Array(size), new Uint32Array(size), [] as number[]]
      for (let at = 0; at < ids.length; at++) {
        let number = numbers[ids[at]]
        if (number === UNSEEN) number = numbers[ids[at]] = known.get(keys[ids[at]]) ?? add(keys[ids[at]])
        if (number === RUN) runs.push(rows[at])
        else if (number !== RHYME) written[rows[at]] = wordIds[(own[rows[at]] = number)]
      }
      runs.push(size)
      const tags = kind === 'tagged' ? { table, ids: own } : undefined
      passages.push({
        found,
        foundIn: run.selection,
        words: vocabulary.words,
        tokens: written,
        runs,
        printed: null,
        tags,
      })
    }
  }
  const whole: IndexedPassage[] = []
  for await (const { unit } of run.each(contents, undefined)) whole.push({ ...passages[whole.length], unit })
  if (whole.length !== passages.length) throw new Refusal('textsChanged')
  return { words: vocabulary.words, passages: whole }
}

/** Some words of a unit of a look-up, `to` excluded. A match that has its `hit` need not lie on whole words. */
export interface Place {
  found: number
  from: number
  to: number
  hit?: Hit
}

export const placeOf = (hit: Hit): Place => ({ found: hit.passage.found!, from: hit.from, to: hit.to, hit })

/** The matches with their texts, in the same order. Each is shown while its unit is at hand. */
export async function quoted<Shown>(run: Run, places: readonly Place[], show: (hit: Hit) => Shown): Promise<Shown[]> {
  const [byUnit, shown] = [groupBy(places.keys(), (at) => places[at].found), new Array<Shown>(places.length)]
  for await (const { unit, value, found } of run.eachOf(tokens, undefined, [...byUnit.keys()])) {
    const passage = { ...value, unit }
    for (const at of byUnit.get(found)!) {
      const { from, to, hit } = places[at]
      shown[at] = show(
        hit && hit.line >= 0 ? { ...hit, passage } : hitOnWords(passage, from, to, runAround(passage, from)),
      )
    }
  }
  return shown
}

/** A page of the matches, which are all in one index. */
export async function citeHits(run: Run, hits: readonly Hit[], from: Cursor, span: number | null): Promise<Citations> {
  const places = hits.slice(from.skip, from.skip + CITATIONS_AT_ONCE).map(placeOf)
  const own = run.on(hits.at(0)?.passage.foundIn ?? run.selection)
  return pageOfCitations(await quoted(own, places, (hit) => citeHit(hit, span)), from, hits.length)
}
