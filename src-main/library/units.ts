// Units as the library's client reads them back.
import { languageOf } from '../../src-shared/text/languages.ts'
import { meets, type Selection } from '../../src-shared/text/selection.ts'
import type { Unit, UnitHead, Work } from '../../src-shared/text/unit.ts'
import { folderOf } from '../corpus/file-names.ts'
import type { Library } from './client.ts'
import { pathFrom } from './paths.ts'
import type { WorkRow } from './queries/sections.ts'

const BATCH = { sections: 500, characters: 500_000 }

/** `size` is about that of its text. */
export type ListedUnit = UnitHead & { size: number }

function workFrom({ id, path, foundLanguage, ...work }: WorkRow): Work {
  return {
    ...work,
    key: String(id),
    folder: folderOf(pathFrom(path)),
    language: work.statedLanguage ?? languageOf(foundLanguage, work.label),
  }
}

/** In reading order, scope after scope, and each unit once. */
export async function unitsIn(library: Library, { scopes, where }: Selection): Promise<ListedUnit[]> {
  const { works, sections } = await library.listUnits(scopes)
  const byId = new Map(works.map((row) => [row.id, workFrom(row)]))
  return sections
    .map(({ documentId, attributes, ...section }): ListedUnit => ({
      path: [],
      ...JSON.parse(attributes),
      ...section,
      work: byId.get(documentId),
    }))
    .filter((unit) => meets(unit, where))
}

/** Fetches a few texts at a time, so that a corpus is never held whole. */
export async function* withTexts<Head extends UnitHead>(
  library: Library,
  heads: readonly Head[],
): AsyncGenerator<Head & Unit> {
  for (let done = 0; done < heads.length;) {
    const ids = heads.slice(done, done + BATCH.sections).map(({ id }) => id)
    for (const { lines, ...read } of await library.readTexts({ ids, characters: BATCH.characters })) {
      yield { ...heads[done++], ...read, lines: JSON.parse(lines) }
    }
  }
}

export async function* unitsOf(library: Library, selection: Selection): AsyncGenerator<Unit> {
  yield* withTexts(library, await unitsIn(library, selection))
}

export async function unitWithId(library: Library, id: number): Promise<Unit> {
  return (await unitsOf(library, { scopes: [{ level: 'section', id }], where: [] }).next()).value
}
