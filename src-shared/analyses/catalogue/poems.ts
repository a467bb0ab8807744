import { textOf } from '../../language/message.ts'
import type { Layer } from '../../layers/layer.ts'
import { scansion } from '../../layers/scansion.ts'
import { sum } from '../../numbers.ts'
import { addCounts } from '../../table/counts.ts'
import { citedAt } from '../../text/citing.ts'
import { placesOf } from '../../text/places/places.ts'
import { poemKey, type Work } from '../../text/unit.ts'
import { isDoubtful } from '../../verse/form/forms.ts'
import { FORMS, type Form } from '../../verse/form/names.ts'
import { noForm } from '../../verse/form/rule.ts'
import type { ScannedVerse } from '../../verse/poem.ts'
import { linksOfPoem, type StanzaLink } from '../../verse/rhyme/stanza-links.ts'
import { isForeign } from '../metre/foreign.ts'
import { choice, optional, toggle } from '../parameters.ts'
import { query, table } from '../query.ts'
import type { Run } from '../run.ts'
import { POEM_COLUMNS, type PoemRow } from './poem-columns.ts'

/** A run of a poem's verses in one form. */
interface Shape extends Pick<ScannedVerse, 'form' | 'variety' | 'formConfidence' | 'formReason' | 'structure'> {
  verses: number
  /** With how many verses have each for their stanza. */
  schemes: [scheme: string, verses: number][]
  links: StanzaLink[]
}

function shapesOf(verses: readonly ScannedVerse[]): Shape[] {
  const shapes: Shape[] = []
  for (let start = 0, end = 0; start < verses.length; start = end) {
    const { poem, form, variety, formConfidence, formReason, structure } = verses[start]
    while (end < verses.length && verses[end].poem === poem && verses[end].form === form) end++
    const own = verses.slice(start, end)
    const schemes = [
      ...addCounts(
        new Map(),
        own.map(({ scheme }) => [scheme ?? '', 1]),
      ),
    ]
    shapes.push({
      form,
      variety,
      formConfidence,
      formReason,
      structure,
      verses: own.length,
      schemes,
      links: linksOfPoem(own),
    })
  }
  return shapes
}

interface PoemShapes {
  start: number
  verses: number
  /** How many are in another language, and how many have each metre. */
  foreign: number
  metres: [name: string, verses: number][]
  shapes: Shape[]
}

/** For each of a unit's poems. An argument in verse counts among a canto's verses, but has no say in its form. */
export const poemShapes: Layer<PoemShapes[]> = {
  name: 'poem shapes',
  version: 3,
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
      const metres = [
        ...addCounts(
          new Map(),
          own.map(({ metreName }) => [metreName, 1]),
        ),
      ]
      const foreign = own.filter((verse) => isForeign(unit, verse)).length
      return { start: unit.lines[from].start, verses: next - first, foreign, metres, shapes: shapesOf(own) }
    })
  },
}

/** Of equals, the first. */
const byFallingCount = (counts: [string, number][]): string[] =>
  [...addCounts(new Map(), counts)].sort((a, b) => b[1] - a[1]).map(([name]) => name)

type Place = Pick<
  PoemRow,
  'author' | 'work' | 'ref' | 'citation' | 'citedTitle' | 'document' | 'title' | 'incipit' | 'verses' | 'passage'
>

/** The form of most of its verses, as its longest passage in that form has it, and the commonest scheme. */
function rowOf(place: Place, shapes: readonly Shape[]): PoemRow {
  const [usual, ...others] = byFallingCount(shapes.map(({ form, verses }) => [form ?? '', verses]))
  const own = shapes.filter(({ form }) => (form ?? '') === usual)
  const main = own.toSorted((a, b) => b.verses - a.verses).at(0)
  const {
    form = null,
    variety = null,
    formConfidence = 0,
    formReason = noForm().reason,
    structure,
    links = [],
  } = main ?? {}
  return {
    ...place,
    form,
    variety,
    scheme: byFallingCount(own.flatMap(({ schemes }) => schemes)).at(0) || null,
    structure: structure?.notation ?? null,
    congedo: structure?.parts.find(({ name }) => name === 'congedo')?.scheme ?? null,
    parts: structure?.parts ?? [],
    links,
    otherForms: others.filter(Boolean) as Form[],
    confidence: form && formConfidence,
    doubtful: isDoubtful(form, formConfidence),
    reason: textOf(formReason, 'en'),
    grounds: formReason,
  }
}

export interface ListedPoem {
  key: string
  row: PoemRow
  work: Work
  /** Its commonest. */
  metre: string | null
  /** Most of it is in another language. */
  isForeign: boolean
}

export function listedPoems(run: Run): Promise<ListedPoem[]> {
  return run.keep('poems', null, async () => {
    const found = new Map<string, { place: Place; work: Work; parts: PoemShapes[] }>()
    for await (const { unit, value } of run.each(poemShapes, undefined)) {
      for (const [at, part] of value.entries()) {
        const { ref, title, incipit } = unit.poems![at]
        const passage = { sectionId: unit.id, start: part.start, end: part.start }
        const place = { ...citedAt(unit.work, ref), document: unit.work.document, title, incipit, verses: 0, passage }
        const poem = found.get(poemKey(unit, at)) ?? { place, work: unit.work, parts: [] }
        poem.place.incipit ??= incipit
        poem.place.verses += part.verses
        poem.parts.push(part)
        found.set(poemKey(unit, at), poem)
      }
    }
    return [...found]
      .filter(([, { place }]) => place.verses > 0)
      .map(([key, { place, work, parts }]) => ({
        key,
        row: rowOf(
          place,
          parts.flatMap(({ shapes }) => shapes),
        ),
        work,
        metre: byFallingCount(parts.flatMap(({ metres }) => metres)).at(0) ?? null,
        isForeign: 2 * sum(parts.map(({ foreign }) => foreign)) > place.verses,
      }))
  })
}

const allPoems = async (run: Run): Promise<PoemRow[]> => (await listedPoems(run)).map(({ row }) => row)

export const poems = table({
  help: {
    summary: 'list the poems and cantos, with their numbers, incipits and forms',
    description:
      'Print a row for each poem, canto or scene. Its form is that of most of its verses, and its scheme that of its ' +
      "commonest stanza. Its structure is in a metrist's notation, and its reason says why it was given its form.",
    examples: [
      'terzina poems canzoniere.xml',
      'terzina poems poets/ --where century=16 --where form=sonnet --format json',
      'terzina poems poets/ --doubtful',
    ],
  },
  parameters: {
    form: optional(choice(FORMS)),
    doubtful: toggle({ flag: '--doubtful', help: 'only those whose form is doubtful, or that have none' }),
  },
  needs: [poemShapes],
  readsFilesOnce: true,
  columns: POEM_COLUMNS,
  rows: async (run, { form, doubtful }) =>
    (await allPoems(run)).filter(
      (row) => (form === null || row.form === form) && (!doubtful || row.doubtful || row.form === null),
    ),
})

/** How many poems have each form, most first. */
export const poemForms = query({
  parameters: {},
  needs: [poemShapes],
  async answer(run) {
    const counts = addCounts(
      new Map(),
      (await allPoems(run)).flatMap(({ form }): [string, number][] => (form ? [[form, 1]] : [])),
    )
    return [...counts].sort((a, b) => b[1] - a[1]).map(([form, poems]) => ({ form: form as Form, poems }))
  },
})
