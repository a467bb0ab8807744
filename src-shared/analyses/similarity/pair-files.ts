import { eachPairOnce, pairsAt, type Pairs, type RowSpan } from './all-pairs.ts'
import type { TextPassage } from './passages.ts'
import { csvHeader, csvRows, type CsvOptions } from '../../table/csv.ts'
import type { Write } from '../run.ts'

const PAIRS_IN_A_WRITE = 10_000

export interface PairWriter {
  merge(found: Pairs & RowSpan): void | Promise<void>
  finish(): Promise<void>
}

/** With `twice`, a pair may come under either of its passages, so all are held until the end. */
export function pairsAsCsv(
  passages: readonly TextPassage[],
  write: Write,
  { twice, ...options }: CsvOptions & { twice: boolean },
): PairWriter {
  const held: Pairs[] = []
  let header = csvHeader(['a', 'b', 'cosine'], options)

  async function writePairs({ a, b, cosines }: Pairs): Promise<void> {
    if (header) await write(header)
    header = ''
    for (let done = 0; done < a.length; done += PAIRS_IN_A_WRITE) {
      const rows = Array.from(cosines.subarray(done, done + PAIRS_IN_A_WRITE), (cosine, at) => [
        passages[a[done + at]].id,
        passages[b[done + at]].id,
        cosine,
      ])
      await write(csvRows(rows, options))
    }
  }

  return {
    merge: (found) => (twice ? void held.push(found) : writePairs(found)),
    finish: () => writePairs(eachPairOnce(held)),
  }
}

/** An array with a line for each passage, matched or not. It needs every pair under both of its passages. */
export function pairsAsJson(passages: readonly TextPassage[], write: Write): PairWriter {
  return {
    async merge({ from, to, a, b, cosines }) {
      let lines = ''
      for (let row = from, at = 0; row < to; row++) {
        const matches = []
        for (; a[at] === row; at++) matches.push({ id: passages[b[at]].id, cosine: cosines[at] })
        matches.sort((left, right) => right.cosine - left.cosine)
        const { id, label, text } = passages[row]
        lines += `${row === 0 ? '[' : ','}\n${JSON.stringify({ id, label, text, matches })}`
      }
      await write(lines)
    },
    finish: () => write(passages.length === 0 ? '[]\n' : '\n]\n'),
  }
}

export function underBothPassages({ a, b, cosines }: Pairs): Pairs {
  const both = {
    a: Int32Array.from([...a, ...b]),
    b: Int32Array.from([...b, ...a]),
    cosines: Float64Array.from([...cosines, ...cosines]),
  }
  const order = both.a.map((_, at) => at)
  order.sort((left, right) => both.a[left] - both.a[right] || both.b[left] - both.b[right])
  return pairsAt(both, order)
}
