import { message } from '../../language/message.ts'
import { sum } from '../../numbers.ts'
import { allPoems, poemShapes } from '../catalogue/poems.ts'
import { optional, selection, text } from '../parameters.ts'
import { table } from '../query.ts'
import { poemRhythms } from '../rhythm/layers.ts'
import { metresIn, poemGroups } from '../rhythm/poems.ts'
import type { Run } from '../run.ts'
import { REPERTORY_COLUMNS } from './columns.ts'
import { repertoryOf, type Listed } from './repertory.ts'

/** Without those that are mostly in another language. */
async function poemsOf(run: Run): Promise<{ poems: Listed[]; foreign: number }> {
  const [rows, rhythms] = [await allPoems(run), (await poemGroups(run, [])).at(0)?.poems]
  const poems = rows.flatMap((row) => {
    const poem = rhythms!.get(row.key)!
    if (2 * sum(poem.parts.map(({ foreign }) => foreign)) > row.verses) return []
    return { row, work: poem.work, metre: metresIn([poem]).at(0)?.[0] ?? null }
  })
  return { poems, foreign: rows.length - poems.length }
}

const repertory = table({
  help: {
    summary: 'list the poems by their schemes, with who else used each, and who first',
    description:
      'Print a row for each poem, in the order of the schemes and then of time. "poems" and "authors" count all that ' +
      'share its scheme, and "others" names the other authors. "first" names several where the dates do not tell them ' +
      'apart. Poems in other languages are left out.',
    examples: [
      'terzina repertory canzoniere.xml --against poets/',
      'terzina repertory poets/ --scheme "ABBA ABBA CDE DCE" --format json',
    ],
  },
  parameters: {
    against: optional(selection({ flag: '--against <PATH>', help: 'more texts to look for the schemes in' })),
    scheme: text({ flag: '--scheme <LETTERS>', help: 'how the scheme begins; spaces do not count', default: '' }),
    /** Only the poems that share this. */
    entry: optional(text()),
  },
  needs: [poemShapes, poemRhythms],
  columns: REPERTORY_COLUMNS,
  async rows(run, { against, scheme, entry }) {
    const { rows, foreign } = await run.keep(
      'repertory',
      { against },
      async () => {
        const [own, more] = [await poemsOf(run), against ? (await poemsOf(run.on(against))).poems : []]
        // A poem that is on both sides counts once.
        const once = (poems: Listed[]): Listed[] => [...new Map(poems.map((poem) => [poem.row.key, poem])).values()]
        return { rows: repertoryOf(own.poems, once([...more, ...own.poems])), foreign: own.foreign }
      },
      2,
    )
    if (foreign > 0) run.warn(message('repertory:foreign', { poems: foreign }))
    const start = scheme.replaceAll(' ', '')
    return rows.filter(
      (row) => (entry === null || row.entry === entry) && (row.scheme ?? '').replaceAll(' ', '').startsWith(start),
    )
  },
})

export const queries = { repertory }
