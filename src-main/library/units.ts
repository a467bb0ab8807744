// Units as the library's client reads them back.
import { Refusal } from '../../src-shared/language/message.ts'
import { isText, type Line } from '../../src-shared/text/document.ts'
import { unitTest } from '../../src-shared/text/fields.ts'
import { selectionOf, type Scope, type Selection } from '../../src-shared/text/selection.ts'
import { narrowed, type Unit, type UnitHead } from '../../src-shared/text/unit.ts'
import type { Library } from './client.ts'

const BATCH = { sections: 500, characters: 500_000 }

export interface ListedUnit extends UnitHead {
  documentId: number
  /** About that of its text. */
  size: number
}

/** In reading order, scope after scope, and each unit once. Conditions on verses are left to the runner. */
export async function unitsIn(library: Library, { scopes, where }: Selection): Promise<ListedUnit[]> {
  const { works, sections } = await library.listUnits(scopes)
  const [units, isChosen] = [new Map<number, ListedUnit>(), unitTest(where)]
  for (const { scope, workId, attributes, ...section } of sections) {
    const unit: ListedUnit = { path: [], ...JSON.parse(attributes), ...section, work: works.get(workId) }
    const [known, { except }] = [units.get(unit.id), scopes[scope]]
    const lines = except ? await linesBesides(library, unit.id, except) : linesIn(unit, scopes[scope])
    if (lines?.length === 0 || !isChosen(unit)) continue
    const chosen = known ? lines && known.chosen?.concat(lines) : lines
    units.set(unit.id, chosen ? { ...unit, chosen } : unit)
  }
  return [...units.values()]
}

async function linesBesides(library: Library, id: number, except: readonly number[]): Promise<number[]> {
  const [[{ lines }], gone] = [await library.readTexts({ ids: [id], characters: 0 }), new Set(except)]
  return (JSON.parse(lines) as Line[]).flatMap((line, at) => (isText(line) && !gone.has(at) ? at : []))
}

/** Undefined for all of them. */
function linesIn({ poems: own = [] }: UnitHead, { poems, lines }: Scope): number[] | undefined {
  if (poems === undefined) return lines
  const chosen = own.filter(({ ref }) => poems.includes(ref))
  if (chosen.length > 0 && chosen.length === own.length) return undefined
  return chosen.flatMap(({ from, to }) => Array.from({ length: to - from }, (_, at) => from + at))
}

/** Fetches a few texts at a time, so that a corpus is never held whole. */
export async function* withTexts(library: Library, heads: readonly ListedUnit[]): AsyncGenerator<ListedUnit & Unit> {
  for (let done = 0; done < heads.length;) {
    const ids = heads.slice(done, done + BATCH.sections).map(({ id }) => id)
    for (const { lines, ...read } of await library.readTexts({ ids, characters: BATCH.characters })) {
      const unit = { ...heads[done++], ...read, lines: JSON.parse(lines) }
      yield unit.chosen ? narrowed(unit, unit.chosen) : unit
    }
  }
}

export async function* unitsOf(library: Library, selection: Selection): AsyncGenerator<ListedUnit & Unit> {
  yield* withTexts(library, await unitsIn(library, selection))
}

export async function unitWithId(library: Library, id: number): Promise<ListedUnit & Unit> {
  const { value } = await unitsOf(library, selectionOf({ level: 'section', id })).next()
  if (value === undefined) throw new Refusal('textGone')
  return value
}
