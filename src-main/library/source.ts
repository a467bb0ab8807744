import { sum } from '../../src-shared/numbers.ts'
import { formatCondition, type Selection } from '../../src-shared/text/selection.ts'
import type { TextSource } from '../corpus/text-source.ts'
import type { Library } from './client.ts'
import { LibraryStore } from './layer-store.ts'
import { chunksOf, unitsIn } from './units.ts'

const LONGEST_CONDITIONS = 50

/** The library with its corrections as they stand now. */
export async function librarySource(library: Library): Promise<TextSource> {
  const { corrections, generation, lastChanges } = await library.correctionState()
  return {
    corrections,
    generation,
    lastChanges,
    async chunks(selection, { chunkBytes }) {
      const units = await unitsIn(library, selection)
      return chunksOf(library, [units], sum(units.map(({ size }) => size)), chunkBytes / 8)
    },
    name: (selection) => nameOf(library, selection),
    documents: async ({ scopes }) => (await library.sourcesIn(scopes)).map(({ name }) => name),
    revision: ({ scopes }) => library.revisionsOf(scopes),
    store: new LibraryStore(library, generation),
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
