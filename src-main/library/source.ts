import { isOfVerses } from '../../src-shared/text/fields.ts'
import { formatCondition, selectionOf, type Selection } from '../../src-shared/text/selection.ts'
import type { Unit } from '../../src-shared/text/unit.ts'
import type { UnitChunk } from '../corpus/chunks.ts'
import type { Chunks, TextSource } from '../corpus/text-source.ts'
import type { Library } from './client.ts'
import { layerStore } from './layer-store.ts'
import { unitsIn, withTexts, type ListedUnit } from './units.ts'

/** Small, so that a work of a few cantos still shows its progress, and is shared among the workers. */
const CHUNK_BYTES = 100_000
const LONGEST_CONDITIONS = 50

/** The library with its corrections as they stand now. Its chunks carry their texts, so the folders need not be there. */
export async function librarySource(library: Library): Promise<TextSource> {
  const { corrections, generation, lastChanges } = await library.correctionState()

  function chunksOf(units: readonly ListedUnit[], chunkBytes: number = CHUNK_BYTES): Chunks {
    async function* chunks(): AsyncGenerator<UnitChunk> {
      let [some, bytes] = [[] as Unit[], 0]
      for await (const unit of withTexts(library, units)) {
        some.push(unit)
        if ((bytes += unit.size) < chunkBytes && unit.id !== units.at(-1)!.id) continue
        yield { bytes, pieces: [some], read: {} }
        ;[some, bytes] = [[], 0]
      }
    }
    return { chunks: chunks(), total: units.reduce((sum, { size }) => sum + size, 0) }
  }

  return {
    corrections,
    generation,
    lastChanges,
    chunks: async (selection, { chunkBytes }) => chunksOf(await unitsIn(library, selection), chunkBytes / 8),
    name: (selection) => nameOf(library, selection),
    documents: async ({ scopes }) => (await library.sourcesIn(scopes)).map(({ name }) => name),
    async within(selection) {
      const units = await unitsIn(library, selection)
      const isOfUnits = units.every(({ chosen }) => !chosen) && !selection.where.some(({ field }) => isOfVerses(field))
      if (!isOfUnits) return { corpora: selection, isSelected: () => true }
      const ids = new Set(units.map(({ id }) => id))
      return {
        corpora: selectionOf(...(await library.corporaOf(selection.scopes))),
        isSelected: ({ id }) => ids.has(id),
      }
    },
    revision: ({ scopes }) => library.revisionsOf(scopes),
    store: layerStore(library, generation, chunksOf),
  }
}

export async function nameOf(library: Library, { scopes, name }: Selection): Promise<string> {
  if (name !== undefined) return name
  const names = await Promise.all(scopes.slice(0, 3).map((scope) => library.nameScope(scope)))
  return names.join(', ') + (scopes.length > 3 ? '…' : '')
}

/** For a file's name, which has room for few conditions. A note of method gives them all. */
export async function exportNameOf(library: Library, selection: Selection): Promise<string> {
  const [name, conditions] = [await nameOf(library, selection), selection.where.map(formatCondition).join('; ')]
  if (conditions === '') return name
  return `${name} (${conditions.length > LONGEST_CONDITIONS ? `${conditions.slice(0, LONGEST_CONDITIONS)}…` : conditions})`
}
