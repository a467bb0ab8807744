// Pairs as files. The command's are written as they are found.
import { message } from '../../language/message.ts'
import { WrongUse } from '../../language/message.ts'
import { tableText, type TableFormat } from '../../table/table-file.ts'
import type { Cited } from '../../text/citing.ts'
import type { Output, Run } from '../run.ts'
import { MANAGEABLE_PAIRS, type Pairs, type Search } from './all-pairs.ts'
import { allPairs, planSearch, weigh, type Comparison, type Wanted } from './comparison.ts'
import { differingWords } from './differences.ts'
import { joinByTerm, searchPairs } from './jobs.ts'
import { lackOfPassages } from './layers.ts'
import { citedPassage, labelBy, type TextPassage } from './passages.ts'

const PAIRS_IN_A_WRITE = 10_000

async function prepare(run: Run, wanted: Wanted): Promise<[TextPassage[], Search, estimate: number]> {
  const [{ threshold, against, top, unit }, weighed] = [wanted, await weigh(run, wanted)]
  const { passages, border } = weighed
  if (weighed.isSameSet) throw new WrongUse('sameTwoSets')
  if ((border ?? passages.length) === 0) throw await lackOfPassages(run, unit)
  if (against && border === passages.length) throw await lackOfPassages(run.on(against), unit)
  const [search, estimate] = planSearch(weighed, threshold, top)
  if (top === null && estimate > MANAGEABLE_PAIRS) {
    run.warn(message('manyPairs', { count: Number(estimate.toPrecision(2)).toLocaleString('en'), threshold }))
  }
  return [passages, search, estimate]
}

type Named = Pick<Cited, 'author' | 'work' | 'ref'> & { id: string }
type PairRow = Omit<Named, 'id'> &
  Record<'b_author' | 'b_work' | 'b_ref', string | null> & { a: string; b: string; cosine: number }

function named(passage: TextPassage): Named {
  const { author, work, ref } = citedPassage(passage)
  return { id: passage.id, author, work, ref }
}

function pairRow({ id, author, work, ref }: Named, b: Named, cosine: number): PairRow {
  return { a: id, b: b.id, cosine, author, work, ref, b_author: b.author, b_work: b.work, b_ref: b.ref }
}

export async function* pairRows(run: Run, wanted: Wanted): AsyncGenerator<PairRow[]> {
  const [passages, search, estimate] = await prepare(run, wanted)
  const names = passages.map(named)
  const join = {
    vectors: search.index.vectors,
    threshold: wanted.threshold,
    border: search.border,
    join: 'once',
  } as const
  let whole: Pairs | undefined
  // A pair may come under either of its passages, so all are held until the end.
  if (search.top !== null) whole = await allPairs(run, search, estimate)
  // A shuffle gives its pairs in no order, so they must be few enough to hold and sort.
  else if (run.canShuffle && estimate <= MANAGEABLE_PAIRS) whole = await joinByTerm(run, join)
  for await (const { a, b, cosines } of whole ? [whole] : searchPairs(run, search, estimate)) {
    for (let done = 0; done < a.length; done += PAIRS_IN_A_WRITE) {
      const some = cosines.subarray(done, done + PAIRS_IN_A_WRITE)
      yield Array.from(some, (cosine, at) => pairRow(names[a[done + at]], names[b[done + at]], cosine))
    }
  }
}

const LISTED_COLUMNS = 'a b cosine text b_text variants b_variants author work ref b_author b_work b_ref'.split(' ')

/** With each side's whole text, and the words that the other lacks. */
export async function writeListedPairs(
  { passages, pairs }: Comparison,
  places: readonly number[],
  format: Pick<TableFormat, 'format' | 'excel'>,
  { write }: Output,
): Promise<void> {
  async function* rows(): AsyncGenerator<Record<string, string | number | null>[]> {
    for (let done = 0; done < places.length; done += PAIRS_IN_A_WRITE) {
      yield places.slice(done, done + PAIRS_IN_A_WRITE).map((at) => {
        const sides = [passages[pairs.a[at]], passages[pairs.b[at]]]
        const [variants, b_variants] = differingWords(sides[0].text, sides[1].text).map((spans, side) =>
          spans.map(({ start, end }) => sides[side].text.slice(start, end)).join(' | '),
        )
        const pair = pairRow(named(sides[0]), named(sides[1]), pairs.cosines[at])
        return { ...pair, text: sides[0].text, b_text: sides[1].text, variants, b_variants }
      })
    }
  }
  const columns = LISTED_COLUMNS.map((key) => ({ key }))
  for await (const piece of tableText(columns, rows(), format)) await write(piece)
}

/** An array with a line for each passage, matched or not. */
export async function writeMatches(run: Run, wanted: Wanted, { write }: Output): Promise<void> {
  const [passages, search, estimate] = await prepare(run, wanted)
  const names = passages.map(named)
  for await (const { from, to, a, b, cosines } of searchPairs(run, { ...search, bothWays: true }, estimate)) {
    let lines = ''
    for (let row = from, at = 0; row < to; row++) {
      const matches = []
      for (; a[at] === row; at++) {
        const { id, ...cited } = names[b[at]]
        matches.push({ id, cosine: cosines[at], ...cited })
      }
      matches.sort((left, right) => right.cosine - left.cosine)
      const [{ text }, { id, ...cited }] = [passages[row], names[row]]
      lines += `${row === 0 ? '[' : ','}\n${JSON.stringify({ id, label: labelBy(passages[row]), text, matches, ...cited })}`
    }
    await write(lines)
  }
  await write('\n]\n')
}
