// What the proofreader has decided, as a list and as a corrected text.
import type { Request } from '../../../src-shared/contract/contract.ts'
import type { Change } from '../../../src-shared/contract/proofreading.ts'
import { emend, emendedOffset } from '../../../src-shared/analyses/spelling/emendation.ts'
import { FIRST_PLACE, placesIn } from '../../../src-shared/analyses/spelling/places.ts'
import { rowsInRange } from '../../../src-shared/table/rows-in-range.ts'
import { csvTable } from '../../../src-shared/table/csv.ts'
import type { Rows } from '../../../src-shared/table/rows-in-range.ts'
import type { Scope } from '../../../src-shared/text/selection.ts'
import { verseNumbers } from '../../../src-shared/text/unit.ts'
import type { Library } from '../../library/client.ts'
import { sectionsOf, sectionsWithIds } from '../stored/sections.ts'

const COLUMNS = ['document', 'line', 'column', 'word', 'replacement', 'section', 'verse'] as const

/** The whole document is read, since a line's number depends on all that comes before it. */
async function changesOf(library: Library, documentId: number): Promise<Change[]> {
  const ids = (await library.sectionsIn({ level: 'document', id: documentId })).map(({ id }) => id)
  const placed = (await library.emendationsIn(ids)).values()
  const changes: Change[] = []
  let [from, document] = [FIRST_PLACE, '']
  for await (const section of sectionsWithIds(library, ids)) {
    const emendations = placed.next().value!
    const reversed = emendations.map(({ start, found, replacement }) => {
      return { start: emendedOffset(start, emendations), found: replacement ?? found, replacement: found }
    })
    const asRead = emend(section.text, [], reversed).text
    const [placeOf, verses] = [placesIn(asRead, from), verseNumbers(section)]
    document = section.name
    for (const [index, { id, start, found, replacement }] of emendations.entries()) {
      const now = reversed[index]
      const verse = verses[section.lines.findIndex(({ end }) => end > now.start)] ?? null
      const passage = { sectionId: section.id, start: now.start, end: now.start + now.found.length }
      changes.push({
        id,
        document,
        ...placeOf(start),
        word: found,
        replacement,
        section: section.title,
        verse,
        passage,
      })
    }
    from = placeOf(asRead.length)
  }
  for (const { id, found, replacement } of await library.unplacedEmendations(documentId)) {
    changes.push({
      id,
      document,
      line: null,
      column: null,
      word: found,
      replacement,
      section: null,
      verse: null,
      passage: null,
    })
  }
  return changes
}

async function changesIn(library: Library, scope: Scope, ignored: boolean): Promise<Change[]> {
  const changes: Change[][] = []
  for (const id of await library.emendedDocuments(scope)) changes.push(await changesOf(library, id))
  return changes
    .flat()
    .filter(
      ({ replacement, passage }) =>
        (replacement === null) === ignored && (scope.level !== 'section' || passage?.sectionId === scope.id),
    )
}

export async function changeRows(library: Library, request: Request<'proof:changes'>): Promise<Rows<Change>> {
  return rowsInRange(await changesIn(library, request.scope, request.ignored), request)
}

/** Only the changes that the corrected copy has. */
export async function changesAsCsv(
  library: Library,
  { scope, excel }: Request<'proof:export-changes'>,
): Promise<string> {
  const changes = await changesIn(library, scope, false)
  return csvTable(
    COLUMNS,
    changes.filter(({ passage }) => passage !== null),
    { excel },
  )
}

export async function correctedText(library: Library, documentId: number): Promise<Uint8Array> {
  const pieces: Uint8Array[] = []
  for await (const { text } of sectionsOf(library, { level: 'document', id: documentId }))
    pieces.push(Buffer.from(text))
  return Buffer.concat(pieces)
}
