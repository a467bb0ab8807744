import type { Layer } from '../../layers/layer.ts'
import { scansion } from '../../layers/scansion.ts'
import type { Column } from '../../table/columns.ts'
import { addCounts } from '../../table/counts.ts'
import { citedAt, type Cited } from '../../text/citing.ts'
import { placesOf } from '../../text/places/places.ts'
import type { ScannedVerse } from '../../verse/poem.ts'
import type { Passage } from '../citation.ts'
import { table } from '../query.ts'

/** So many verses have this form, and this scheme for their stanza. */
type Shapes = [shape: string, verses: number][]

const shapeOf = ({ form, scheme }: ScannedVerse): string => JSON.stringify([form, scheme])

/** For each of a unit's poems. An argument in verse counts among a canto's verses, but has no say in its form. */
const poemShapes: Layer<{ start: number; verses: number; shapes: Shapes }[]> = {
  name: 'poem shapes',
  version: 1,
  needs: [scansion],
  stored: true,
  open: () => (unit, layerOf) => {
    const [places, verses] = [placesOf(unit), layerOf(scansion)]
    let next = 0
    return (unit.poems ?? []).map(({ from, to }) => {
      while (next < verses.length && verses[next].parts[0] < from) next++
      const first = next
      while (next < verses.length && verses[next].parts[0] < to) next++
      const own = verses
        .slice(first, next)
        .filter(({ parts }) => !places[parts[0]]?.some(({ type }) => type === 'argument'))
      return {
        start: unit.lines[from].start,
        verses: next - first,
        shapes: [
          ...addCounts(
            new Map(),
            own.map((verse) => [shapeOf(verse), 1]),
          ),
        ],
      }
    })
  },
}

export interface PoemRow extends Cited {
  document: string
  title: string | null
  incipit: string | null
  verses: number
  form: string | null
  /** The scanner tells no varieties of a form. */
  variety: null
  scheme: string | null
  passage: Passage
}

const COLUMNS: readonly Column<PoemRow>[] = [
  { key: 'author', label: ['Author', 'Autore'] },
  { key: 'work', label: ['Work', 'Opera'] },
  { key: 'ref', label: ['Place', 'Luogo'] },
  { key: 'title', label: ['Title', 'Titolo'] },
  { key: 'incipit', label: ['Incipit', 'Incipit'], kind: 'book' },
  { key: 'verses', label: ['Verses', 'Versi'], kind: 'number' },
  { key: 'form', label: ['Form', 'Forma'] },
  { key: 'variety', label: ['Variety', 'Varietà'], only: ['csv', 'json'] },
  { key: 'scheme', label: ['Scheme', 'Schema'] },
  { key: 'document', label: ['File', 'File'], only: ['json'] },
]

/** The form of most of its verses, and the commonest scheme of the stanzas in that form. Of equals, the first. */
function usualShape(shapes: ReadonlyMap<string, number>): Pick<PoemRow, 'form' | 'scheme'> {
  const counted = [...shapes].map(([shape, count]) => ({ shape: JSON.parse(shape) as (string | null)[], count }))
  const commonest = (counts: [string | null, number][]): string | null =>
    counts.toSorted((a, b) => b[1] - a[1]).at(0)?.[0] || null
  const form = commonest([
    ...addCounts(
      new Map(),
      counted.map(({ shape, count }) => [shape[0] ?? '', count]),
    ),
  ])
  return {
    form,
    scheme: commonest(counted.filter(({ shape }) => shape[0] === form).map(({ shape, count }) => [shape[1], count])),
  }
}

export const poems = table({
  help: {
    summary: 'list the poems and cantos, with their numbers, incipits and forms',
    description:
      'Print a row for each poem, canto or scene. Its form is that of most of its verses, and its scheme that of its ' +
      'commonest stanza.',
    examples: [
      'terzina poems canzoniere.xml',
      'terzina poems poets/ --where century=16 --where form=sonnet --format json',
    ],
  },
  parameters: {},
  needs: [poemShapes],
  readsFilesOnce: true,
  columns: COLUMNS,
  async rows(run) {
    const found = new Map<string, Omit<PoemRow, 'form' | 'scheme'> & { shapes: Map<string, number> }>()
    for await (const { unit, value } of run.each(poemShapes, undefined)) {
      for (const [at, { start, verses, shapes }] of value.entries()) {
        const { ref, title, incipit } = unit.poems![at]
        const key = `${unit.work.key}\n${ref}`
        const passage = { sectionId: unit.id, start, end: start }
        const row = found.get(key) ?? {
          ...citedAt(unit.work, ref),
          document: unit.work.document,
          title,
          incipit,
          verses: 0,
          variety: null,
          passage,
          shapes: new Map(),
        }
        found.set(key, {
          ...row,
          incipit: row.incipit ?? incipit,
          verses: row.verses + verses,
          shapes: addCounts(row.shapes, shapes),
        })
      }
    }
    return [...found.values()]
      .filter(({ verses }) => verses > 0)
      .map(({ shapes, ...row }): PoemRow => ({ ...row, ...usualShape(shapes) }))
  },
})
