// Units as the library's client reads them back.
import { Refusal } from '../../src-shared/language/message.ts'
import { isText, type Line } from '../../src-shared/text/document.ts'
import { unitTest } from '../../src-shared/text/fields.ts'
import { selectionOf, type Scope, type Selection } from '../../src-shared/text/selection.ts'
import { narrowed, type Unit, type UnitHead } from '../../src-shared/text/unit.ts'
import type { UnitChunk } from '../corpus/chunks.ts'
import type { Chunks } from '../corpus/text-source.ts'
import type { Library } from './client.ts'

const BATCH = { sections: 500, characters: 500_000 }
/** Small, so that a work of a few cantos still shows its progress, and is shared among the workers. */
const CHUNK_BYTES = 100_000

export interface ListedUnit extends UnitHead {
  /** The first of the selection's scopes that holds it. */
  scope: number
  documentId: number
  /** About that of its text. */
  size: number
}

/** In reading order, scope after scope, and each unit once. Conditions on verses are left to the runner. */
export async function unitsIn(library: Library, { scopes, where }: Selection): Promise<ListedUnit[]> {
  const { works, sections } = await library.listUnits(scopes)
  const [units, isChosen] = [new Map<number, ListedUnit>(), unitTest(where)]
  for (const { workId, attributes, ...section } of sections) {
    const unit: ListedUnit = { path: [], ...JSON.parse(attributes), ...section, work: works.get(workId) }
    const [known, scope] = [units.get(unit.id), scopes[unit.scope]]
    const lines = scope.except ? await linesBesides(library, unit.id, scope.except) : linesIn(unit, scope)
    if (lines?.length === 0 || !isChosen(unit)) continue
    const chosen = known ? lines && known.chosen?.concat(lines) : lines
    if (known) unit.scope = known.scope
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

/** The chunks carry their texts, so the folders need not be there. `total` is the size of all the units. */
export function chunksOf(
  library: Library,
  lists: AsyncIterable<readonly ListedUnit[]> | Iterable<readonly ListedUnit[]>,
  total: number,
  chunkBytes: number = CHUNK_BYTES,
): Chunks {
  async function* chunks(): AsyncGenerator<UnitChunk> {
    let [some, bytes] = [[] as Unit[], 0]
    for await (const units of lists) {
      for await (const unit of withTexts(library, units)) {
        some.push(unit)
        if ((bytes += unit.size) < chunkBytes) continue
        yield { bytes, pieces: [some], read: {} }
        ;[some, bytes] = [[], 0]
      }
    }
    if (some.length > 0) yield { bytes, pieces: [some], read: {} }
  }
  return { chunks: chunks(), total }
}

export async function* unitsOf(library: Library, selection: Selection): AsyncGenerator<ListedUnit & Unit> {
  yield* withTexts(library, await unitsIn(library, selection))
}

export async function unitWithId(library: Library, id: number): Promise<ListedUnit & Unit> {
  const { value } = await unitsOf(library, selectionOf({ level: 'section', id })).next()
  if (value === undefined) throw new Refusal('textGone')
  return value
}
