// What the proofreader has decided, as a list and as a corrected text.
import type { Request } from '../../../src-shared/contract/contract.ts'
import type { Change } from '../../../src-shared/contract/proofreading.ts'
import { emend, emendedOffset } from '../../../src-shared/analyses/spelling/emendation.ts'
import { FIRST_PLACE, placesIn } from '../../../src-shared/analyses/spelling/places.ts'
import { rowsInRange, type Rows } from '../../../src-shared/table/rows-in-range.ts'
import { csvTable } from '../../../src-shared/table/csv.ts'
import { citedAt, refsOf } from '../../../src-shared/text/citing.ts'
import { selectionOf, type Selection } from '../../../src-shared/text/selection.ts'
import { verseNumbers, type Work } from '../../../src-shared/text/unit.ts'
import { copyWriter } from '../../export/corrected-copies.ts'
import type { Library } from '../../library/client.ts'
import { unitsIn, unitsOf } from '../../library/units.ts'

const COLUMNS = [
  'document',
  'line',
  'column',
  'word',
  'replacement',
  'section',
  'verse',
  'author',
  'work',
  'ref',
] as const

/** The whole document is read, since a line's number depends on all that comes before it. */
async function changesOf(library: Library, documentId: number): Promise<Change[]> {
  const changes: Change[] = []
  let [from, document, work] = [FIRST_PLACE, '', null as Work | null]
  for await (const section of unitsOf(library, selectionOf({ level: 'document', id: documentId }))) {
    const { emendations = [] } = section
    const reversed = emendations.map(({ start, found, replacement }) => {
      return { start: emendedOffset(start, emendations), found: replacement ?? found, replacement: found }
    })
    const asRead = emend(section.text, [], reversed).text
    const [placeOf, verses, refAt] = [placesIn(asRead, from), verseNumbers(section), refsOf(section)]
    document = section.work.document
    work ??= section.work
    for (const [index, { id, start, found, replacement }] of emendations.entries()) {
      const now = reversed[index]
      const line = section.lines.findIndex(({ end }) => end > now.start)
      const passage = { sectionId: section.id, start: now.start, end: now.start + now.found.length }
      changes.push({
        id,
        document,
        ...placeOf(start),
        word: found,
        replacement,
        section: section.title,
        verse: verses[line] ?? null,
        ...citedAt(section.work, refAt(line)),
        passage,
      })
    }
    from = placeOf(asRead.length)
  }
  for (const { id, found, replacement, setting } of await library.unplacedEmendations(documentId)) {
    changes.push({
      id,
      document,
      line: null,
      column: null,
      word: found,
      replacement,
      section: null,
      verse: null,
      ...citedAt(work!, setting?.ref ?? ''),
      passage: null,
    })
  }
  return changes
}

/** Those that have lost their place belong to no unit, and are listed with any of their work's. */
async function changesIn(library: Library, selection: Selection, ignored: boolean): Promise<Change[]> {
  const units = await unitsIn(library, selection)
  const [works, ids] = [new Set(units.map(({ documentId }) => documentId)), new Set(units.map(({ id }) => id))]
  const changes: Change[][] = []
  for (const id of await library.emendedDocuments()) if (works.has(id)) changes.push(await changesOf(library, id))
  return changes
    .flat()
    .filter(
      ({ replacement, passage }) => (replacement === null) === ignored && (!passage || ids.has(passage.sectionId)),
    )
}

export async function changeRows(library: Library, request: Request<'proof:changes'>): Promise<Rows<Change>> {
  return rowsInRange(await changesIn(library, request.selection, request.ignored), request)
}

/** Only the changes that the corrected copy has. */
export async function changesAsCsv(
  library: Library,
  { selection, excel }: Request<'proof:export-changes'>,
): Promise<string> {
  const changes = await changesIn(library, selection, false)
  return csvTable(
    COLUMNS,
    changes.filter(({ passage }) => passage !== null),
    { excel },
  )
}

export async function correctedText(library: Library, documentId: number): Promise<Uint8Array> {
  const pieces: Uint8Array[] = []
  for await (const { text } of unitsOf(library, selectionOf({ level: 'document', id: documentId })))
    pieces.push(Buffer.from(text))
  return Buffer.concat(pieces)
}

/** Each file that the selection touches, whole. The folder is new, so it holds no text of the user's. */
export async function writeCorrectedCopies(
  library: Library,
  { selection, folder }: { selection: Selection; folder: string },
): Promise<void> {
  const writeCopy = copyWriter(folder, {})
  const files = new Map((await unitsIn(library, selection)).map(({ documentId, work }) => [documentId, work.document]))
  for (const [id, name] of files) await writeCopy(name, await correctedText(library, id))
}
