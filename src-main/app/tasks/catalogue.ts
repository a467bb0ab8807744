import type { CatalogueImport } from '../../../src-shared/contract/catalogue.ts'
import type { WorkFacts } from '../../../src-shared/text/catalogue/work-facts.ts'
import type { DocumentSection, Line } from '../../../src-shared/text/document.ts'
import { PlaceFinder } from '../../../src-shared/text/places/place-finder.ts'
import { poemsOf } from '../../../src-shared/text/places/poems.ts'
import { selectionOf } from '../../../src-shared/text/selection.ts'
import type { Unit } from '../../../src-shared/text/unit.ts'
import { readCatalogue } from '../../corpus/catalogue/read-catalogue.ts'
import { titleOfFile } from '../../corpus/file-names.ts'
import type { Format } from '../../corpus/formats.ts'
import { worksOf } from '../../corpus/works.ts'
import type { Library } from '../../library/client.ts'
import type { PlacedSection, UnplacedFile } from '../../library/queries/unplaced.ts'
import { unitsOf } from '../../library/units.ts'

/** A file is placed about so much at a time, as a large one is read. */
const PART_CHARACTERS = 4_000_000

export async function importCatalogue(
  library: Library,
  { corpusId, path }: { corpusId: number; path: string },
): Promise<CatalogueImport> {
  return library.mergeCatalogue({ corpusId, entries: await readCatalogue(path) })
}

/** Gives places, poems and a mended author to a text of the first format whose file cannot be read again. */
export async function placeStoredText(library: Library, file: UnplacedFile): Promise<void> {
  const finder = new PlaceFinder()
  let [units, size] = [[] as Unit[], 0]
  const store = (work: WorkFacts | null): Promise<void> =>
    library.storePlaces({ documentId: file.id, sections: placed(finder, units), work })
  for await (const unit of unitsOf(library, selectionOf({ level: 'document', id: file.id }))) {
    // A section that was cut must open a part, to be known for the rest of the one before.
    if (units.length > 0 && (unit.before || size > PART_CHARACTERS)) {
      await store(null)
      ;[units, size] = [[], 0]
    }
    units.push(unit)
    size += unit.text.length
  }
  if (units.length > 0) await store(storedWork(file))
}

/** The first format gave a file that named no title its own name for one. */
function storedWork({ path, name, format, title, author }: UnplacedFile): WorkFacts {
  return worksOf({ title: title === titleOfFile(name) ? null : title, author }, { path, name }, format as Format)[0]
}

function placed(finder: PlaceFinder, units: readonly Unit[]): PlacedSection[] {
  let offset = 0
  const sections = units.map(({ title, lines, text, row }): DocumentSection => {
    const moved = lines.map(({ under, n, ...line }): Line => ({
      ...line,
      start: line.start + offset,
      end: line.end + offset,
    }))
    offset += text.length
    const poem = lines.some(({ kind }) => kind === 'verse') ? ({ poem: true } as const) : {}
    return { title, lines: moved, path: row && [{ type: 'passage', n: row.id, ...poem }] }
  })
  const text = units.map((unit) => unit.text).join('')
  finder.add({ text, sections }, units[0].before !== undefined)
  return sections.map((section, at) => ({
    id: units[at].id,
    path: section.path!,
    poems: poemsOf(section, text).map(({ path, ...poem }) => poem),
    places: section.lines.map(({ under, n }) => ({ under, n })),
  }))
}
