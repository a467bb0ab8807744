import type { Column } from '../../table/columns.ts'
import type { WorkFacts } from '../../text/catalogue/work-facts.ts'
import type { Work } from '../../text/unit.ts'
import { table } from '../query.ts'
import { contents } from './contents.ts'
import { poemForms, poems } from './poems.ts'

type Row = Pick<Work, 'id' | 'fields' | keyof WorkFacts> & { poems: number; verses: number }

const COLUMNS: readonly Column<Row>[] = [
  { key: 'id', label: ['File', 'File'] },
  { key: 'author', label: ['Author', 'Autore'] },
  { key: 'title', label: ['Title', 'Titolo'] },
  { key: 'date', label: ['Date', 'Data'] },
  { key: 'century', label: ['Century', 'Secolo'], kind: 'number' },
  { key: 'genre', label: ['Genre', 'Genere'] },
  { key: 'edition', label: ['Edition', 'Edizione'] },
  { key: 'poems', label: ['Poems', 'Componimenti'], kind: 'number' },
  { key: 'verses', label: ['Verses', 'Versi'], kind: 'number' },
]

const catalogue = table({
  help: {
    summary: 'list the works, with their authors, dates and genres',
    description:
      'Print a row for each work, and then any fields of your own. Edit the CSV, add columns, and give it back to any ' +
      'command with --catalogue.',
    examples: [
      'terzina catalogue poets/ --output catalogue.csv',
      'terzina catalogue poets/ --where century=16 --format json',
    ],
  },
  parameters: {},
  needs: [contents],
  readsFilesOnce: true,
  columns: COLUMNS,
  ownColumns: (rows) =>
    [...new Set(rows.flatMap(({ fields }) => Object.keys(fields)))].filter(
      (name) => name !== 'fields' && !COLUMNS.some(({ key }) => key === name),
    ),
  async rows(run) {
    const works = new Map<string, { work: Work; poems: Set<string>; verses: number }>()
    for await (const { unit, value } of run.each(contents, undefined)) {
      const known = works.get(unit.work.key) ?? { work: unit.work, poems: new Set(), verses: 0 }
      for (const ref of value.poems) known.poems.add(ref)
      known.verses += value.verses
      works.set(unit.work.key, known)
    }
    return [...works.values()].map(
      ({ work: { id, author, title, date, century, genre, edition, fields }, poems, verses }): Row => {
        return { ...fields, id, author, title, date, century, genre, edition, fields, poems: poems.size, verses }
      },
    )
  },
})

export const queries = { catalogue, poems, 'poems:forms': poemForms }
