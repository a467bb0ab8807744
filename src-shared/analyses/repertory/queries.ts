import { message } from '../../language/message.ts'
import { listedPoems, poemShapes, type ListedPoem } from '../catalogue/poems.ts'
import { optional, selection, text } from '../parameters.ts'
import { table } from '../query.ts'
import { REPERTORY_COLUMNS } from './columns.ts'
import { repertoryOf } from './repertory.ts'

const italian = (poems: readonly ListedPoem[]): ListedPoem[] => poems.filter(({ isForeign }) => !isForeign)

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
  needs: [poemShapes],
  columns: REPERTORY_COLUMNS,
  async rows(run, { against, scheme, entry }) {
    const { rows, foreign } = await run.keep(
      'repertory',
      { against },
      async () => {
        const [own, more] = [await listedPoems(run), against ? await listedPoems(run.on(against)) : []]
        // A poem that is on both sides counts once.
        const all = [...new Map([...more, ...own].map((poem) => [poem.key, poem])).values()]
        const rows = repertoryOf(italian(own), italian(all))
        return { rows, foreign: own.length - rows.length }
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
