import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { readStopwordLists } from '../../../src-main/corpus/stopword-lists.ts'
import { letterRuns } from '../../../src-shared/analyses/ttr/layer.ts'
import { typeTokenRow } from '../../../src-shared/analyses/ttr/type-token.ts'
import { stopwordsFor } from '../../../src-shared/analyses/vocabulary/stopwords.ts'
import { runOn } from '../../file-run.ts'
import { sharedData } from '../../shared-data.ts'
import { atLeast, atMost, type Benchmark } from '../benchmark.ts'
import { terzina } from '../command-line.ts'
import { ITALIAN, repeatInto } from '../corpora.ts'
import { plainTtr } from '../plain-ttr.js'
import { against, race } from '../timing.ts'

const [TEXTS, LISTS] = ['text', 'stopwords'].map((name) => sharedData('languages', name))
const PLAIN = fileURLToPath(new URL('../plain-ttr.js', import.meta.url))
const FLAGS = ['--stopwords', LISTS, '--raw', '--engine', 'sequential']

async function ours(): Promise<(string | number)[][]> {
  const [run, lists] = [await runOn(TEXTS, [letterRuns]), await readStopwordLists(LISTS)]
  return [...(await run.total(letterRuns, { raw: true }))]
    .map(([language, counts]) => typeTokenRow(language, counts, stopwordsFor(lists, language)!))
    .map((row) => [row.language, row.total_tokens, row.unique_tokens])
}

export default {
  summary: 'ttr --raw against a loop with a regular expression and a Set, on 30 MB and one thread',
  async *run(scratch) {
    if ((await ours()).join() !== plainTtr(TEXTS, LISTS).join()) throw new Error('The two counts differ.')
    const inside = await race(5, { plain: () => plainTtr(TEXTS, LISTS), ours })
    yield atLeast("speed over the loop's", inside.plain / inside.ours, '×', 4, against(inside.ours, inside.plain))

    const whole = await race(5, {
      plain: () => spawnSync(process.execPath, [PLAIN, TEXTS, LISTS]),
      ours: () => terzina('ttr', TEXTS, ...FLAGS),
    })
    yield {
      name: 'the same, start-up included',
      value: `${(whole.plain / whole.ours).toFixed(2)}×`,
      detail: against(whole.ours, whole.plain),
    }

    const peaks: number[] = []
    for (const times of [1, 10]) {
      await repeatInto(join(scratch, 'italian', 'books.txt'), ITALIAN, times)
      peaks.push(terzina('ttr', scratch, ...FLAGS).peakMegabytes)
    }
    const sizes = `${peaks[1].toFixed(0)} MB against ${peaks[0].toFixed(0)} MB, for 20 MB of books`
    yield atMost('peak memory at ten times the text', peaks[1] / peaks[0], '×', 1.5, sizes)
  },
} satisfies Benchmark
