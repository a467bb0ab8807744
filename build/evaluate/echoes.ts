import { queries } from '../../src-shared/analyses/echoes/queries.ts'
import { checked } from '../../src-shared/analyses/parameters.ts'
import { looseWords } from '../../src-shared/text/loose-pattern.ts'
import { selectionOf } from '../../src-shared/text/selection.ts'
import { runOn } from '../file-run.ts'
import { sharedData } from '../shared-data.ts'
import { atLeast, reported, type Figure } from './figure.ts'
import { FIVE_OF_LEOPARDI, OTHER_BORROWINGS, type Borrowings } from './known-echoes.ts'

const holds = (text: string, words: string): boolean =>
  ` ${looseWords(text).join(' ')}`.includes(` ${looseWords(words).join(' ')}`)

/** From 1. Infinite for one that is not among the best thousand. */
async function ranksOf({ text, source, echoes }: Borrowings): Promise<number[]> {
  const { needs, parameters, answer } = queries.echoes
  const run = await runOn([sharedData('tei', `${text}.xml`), sharedData('tei', `${source}.xml`)], needs)
  const { rows } = await answer!(
    run,
    checked(parameters, { against: selectionOf({ level: 'corpus', id: 2 }) }) as never,
  )
  return echoes.map(
    ([words, sourceWords]) =>
      rows.findIndex((row) => holds(row.text, words) && holds(row.source, sourceWords)) + 1 || Infinity,
  )
}

const within = (ranks: readonly number[], most: number): number => ranks.filter((rank) => rank <= most).length

export async function echoFigures(): Promise<Figure[]> {
  const five = await ranksOf(FIVE_OF_LEOPARDI)
  const figures = [
    atLeast('Canti against Canzoniere, of five, in the best 100', within(five, 100), 4),
    ...FIVE_OF_LEOPARDI.echoes.map(([words], at) => reported(`  rank of ${words}`, five[at])),
  ]
  for (const borrowings of OTHER_BORROWINGS) {
    const ranks = await ranksOf(borrowings)
    figures.push(
      reported(`${borrowings.name}, of ${ranks.length}, in the best 100`, within(ranks, 100)),
      reported('  in the best 1,000', within(ranks, 1000)),
    )
  }
  return figures
}
