import { originalStart } from '../../../src-shared/analyses/spelling/emendation.ts'
import type { Response } from '../../../src-shared/contract/contract.ts'
import type {
  ChosenLines,
  LayoutChoice,
  RulingChange,
  SavedRuling,
  SectionOffset,
} from '../../../src-shared/contract/rulings.ts'
import { Refusal } from '../../../src-shared/language/message.ts'
import type { Line, Span } from '../../../src-shared/text/document.ts'
import { patternOf } from '../../../src-shared/text/rulings/alike.ts'
import { FileToRule } from '../../../src-shared/text/rulings/ruled-file.ts'
import { namesFile, type LayoutRuling } from '../../../src-shared/text/rulings/ruling.ts'
import { layoutRuling } from '../../../src-shared/text/rulings/schema.ts'
import { targetsOf } from '../../../src-shared/text/rulings/targets.ts'
import { atomically, type Database } from '../database.ts'
import { placedIn } from '../emended-text.ts'
import { applyRulings, pathOf, savedRulings, sectionAt, shownPath } from '../ruled-text.ts'
import { storedSections, unruledParts, type StoredSection } from '../unruled-reading.ts'

/** Oldest first. */
export function rulingsInForce(database: Database): SavedRuling[] {
  return savedRulings(database)
}

/** Where each of these rulings strikes its first line, in each file that it is placed in. */
export function placeRulings(database: Database, ids: number[]): (SectionOffset & { id: number })[] {
  const placed = database
    .prepare<[string], { id: number; documentId: number; start: number }>(
      `SELECT ruling_id AS id, document_id AS documentId, start FROM placed_ruling
       WHERE start IS NOT NULL AND ruling_id IN (SELECT value FROM json_each(?))`,
    )
    .all(JSON.stringify(ids))
  return [...new Set(placed.map(({ documentId }) => documentId))].flatMap((documentId) => {
    const sections = storedSections(database, documentId)
    const own = placed.filter((one) => one.documentId === documentId)
    return own.map(({ id, start }) => ({ id, ...sectionAt(database, sections, start) }))
  })
}

export function countLinesAlike(database: Database, request: ChosenLines): number {
  const { file, section, chosen } = openChoice(database, request)
  const alike = oneOfEachPattern(section, chosen).map(({ start, end }) =>
    file.linesLike(section.text.slice(start, end)),
  )
  return alike.flat(2).length
}

/** All are made, or none. */
export function makeRulings(database: Database, choice: LayoutChoice): Response<'rulings:make'> {
  const { action, alike, word, sectionId } = choice
  return atomically(database, () => {
    const { documentId, file, section, lines, chosen } = openChoice(database, choice)
    let targets: Span[] = targetsOf({ lines, poems: JSON.parse(section.attributes).poems }, chosen, action, alike)
    if (word !== undefined) {
      const start = originalStart({ start: word, end: word }, placedIn(database, sectionId)) ?? -1
      targets = chosen.filter((line) => line.start <= start && start < line.end).map(({ end }) => ({ start, end }))
    }
    const rulings = (alike ? oneOfEachPattern(section, targets) : targets).map(({ start, end }) =>
      file.rulingOn({ start: section.start + start, end: section.start + end }, action, alike),
    )
    if (rulings.length === 0 || !rulings.every((ruling) => ruling !== null)) throw new Refusal('cannotRule')
    const change = applyChange(database, insert(database, rulings, documentId), [])
    const struck = savedRulings(database, `id IN (${change.made.join()})`).map(({ lines }) => lines ?? 0)
    if (struck.includes(0)) throw new Refusal('cannotRule')
    const at = sectionAt(database, storedSections(database, documentId), section.start + chosen[0].start)
    return { ...change, at, lines: struck.reduce((sum, count) => sum + count) }
  })
}

/** Those that are in force already are passed over. */
export function importRulings(database: Database, rulings: LayoutRuling[]): RulingChange {
  const keyOf = (ruling: LayoutRuling): string => JSON.stringify(layoutRuling.parse({ ...ruling, sample: '' }))
  return atomically(database, () => {
    const asGiven = database.prepare<[], string>('SELECT ruling FROM layout_ruling WHERE withdrawn_at IS NULL').pluck()
    const known = new Set([...savedRulings(database), ...asGiven.all().map((json) => JSON.parse(json))].map(keyOf))
    const fresh = rulings.filter((ruling) => !known.has(keyOf(ruling)))
    return applyChange(database, insert(database, fresh, null), [])
  })
}

export function changeRulings(
  database: Database,
  { withdraw, restore }: { withdraw: number[]; restore: number[] },
): RulingChange {
  const mark = database.prepare(
    'UPDATE layout_ruling SET withdrawn_at = :now WHERE id = :id AND (withdrawn_at IS NULL) <> (:now IS NULL)',
  )
  return atomically(database, () => {
    const withdrawn = withdraw.filter((id) => mark.run({ id, now: Date.now() }).changes > 0)
    const made = restore.filter((id) => mark.run({ id, now: null }).changes > 0)
    return applyChange(database, made, withdrawn)
  })
}

function insert(database: Database, rulings: readonly LayoutRuling[], documentId: number | null): number[] {
  const batch = database.prepare('SELECT coalesce(max(id), 0) + 1 FROM layout_ruling').pluck().get()
  const add = database.prepare(
    `INSERT INTO layout_ruling (ruling, path, checksum, batch, made_at) VALUES (:ruling,
       (SELECT path FROM document WHERE id = :documentId), (SELECT checksum FROM document WHERE id = :documentId),
       :batch, :now)`,
  )
  return rulings.map((ruling) =>
    Number(add.run({ ruling: JSON.stringify(ruling), documentId, batch, now: Date.now() }).lastInsertRowid),
  )
}

/** Lays out again each file that the rulings name. The same file can belong to two corpora. */
function applyChange(database: Database, made: number[], withdrawn: number[]): RulingChange {
  const files = new Set(savedRulings(database, `id IN (${[...made, ...withdrawn].join()})`).map(({ file }) => file))
  const moves = database
    .prepare<[], { id: number; path: string }>('SELECT id, path FROM document WHERE sections > 0')
    .all()
    .filter(({ path }) => [...files].some((file) => namesFile({ file }, shownPath(path))))
    .map(({ id }) => applyRulings(database, id))
  return { made, withdrawn, moved: Object.assign({}, ...moves) }
}

/** The window's offsets are in the emended text. The lines that come back are in the text as it was read. */
function openChoice(
  database: Database,
  { sectionId, from, to }: ChosenLines,
): { documentId: number; file: FileToRule; section: StoredSection; lines: Line[]; chosen: Line[] } {
  const row = database
    .prepare<[number], { documentId: number; lines: string }>(
      'SELECT document_id AS documentId, lines FROM section JOIN section_text ON section_id = id WHERE id = ?',
    )
    .get(sectionId)
  if (!row) throw new Refusal('textGone')
  const { documentId } = row
  const section = storedSections(database, documentId).find(({ id }) => id === sectionId)!
  const [shown, lines]: Line[][] = [JSON.parse(row.lines), JSON.parse(section.lines)]
  const documents = unruledParts(database, documentId).map(({ reading }) => reading.document)
  const file = new FileToRule(shownPath(pathOf(database, documentId)), documents)
  return {
    documentId,
    file,
    section,
    lines,
    chosen: lines.filter((_, at) => shown[at].end > from && shown[at].start <= to),
  }
}

function oneOfEachPattern({ text }: StoredSection, spans: readonly Span[]): Span[] {
  return [...new Map(spans.map((span) => [patternOf(text.slice(span.start, span.end)), span])).values()]
}
