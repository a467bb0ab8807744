import { stat } from 'node:fs/promises'
import type { FileReport, Overrides } from '../../../src-shared/contract/corpus.ts'
import { message, type Message } from '../../../src-shared/language/message.ts'
import { rowsInRange, type RowRange, type Rows } from '../../../src-shared/table/rows-in-range.ts'
import { checksumOf } from '../../corpus/file-bytes.ts'
import { displayName, folderOf, systemPath } from '../../corpus/file-names.ts'
import { findSources } from '../../corpus/find-sources.ts'
import { partsOf } from '../../corpus/parts.ts'
import { reasonOf } from '../../corpus/read-error.ts'
import { readPart } from '../../corpus/read-part.ts'
import type { ReadOptions } from '../../corpus/reading.ts'
import { type Source } from '../../corpus/source.ts'
import { UnitCutter, workOf } from '../../corpus/units.ts'
import { QueryError, type Library } from '../../library/client.ts'
import { draftSection, type DraftSection } from '../../library/draft-section.ts'
import { isWithin } from '../../library/paths.ts'
import type { Draft, FinishedDraft } from '../../library/queries/drafts.ts'
import type { PendingFile } from '../../library/queries/files.ts'
import type { FoundFile } from '../../library/queries/refresh.ts'
import type { PartMarks } from '../../library/unruled-reading.ts'

const SECTIONS_IN_A_WRITE = 1000

async function foundFile({ path, name, size, modified, root, includes = [] }: Source): Promise<FoundFile> {
  const cause = size === null ? message('notOrdinary') : null
  const stamps = includes.map(async (path) => {
    const stats = await stat(systemPath(path)).catch(() => null)
    return { path, size: stats?.size ?? 0, modifiedAt: stats?.mtimeMs ?? 0 }
  })
  const status = cause ? 'skipped' : 'pending'
  return { path, name, status, cause, size, modifiedAt: modified, root, includes: await Promise.all(stamps) }
}

export async function listFiles(
  library: Library,
  { corpusId, roots }: { corpusId: number; roots: string[] },
): Promise<void> {
  const { sources, skipped } = await findSources(roots)
  const files = [
    ...(await Promise.all(sources.map(foundFile))),
    ...skipped.map(({ path, name, cause, failed }): FoundFile => {
      return { path, name, status: failed ? 'failed' : 'skipped', cause, size: null, modifiedAt: null }
    }),
  ]
  // A disk that is not mounted leaves an empty folder behind, which must not pass for the deletion of every text.
  for (const path of roots.filter((root) => !files.some((file) => isWithin(file.path, root)))) {
    const cause = message('emptyFolder')
    files.push({ path, name: displayName(path), status: 'failed', cause, size: null, modifiedAt: null })
  }
  await library.registerFiles({ corpusId, files })
}

/**
 * Each file enters the library whole or not at all, and one that cannot be read is reported with its cause. When the
 * library fails, no file is to blame: they stay waiting, and the answer says why the import must halt.
 */
export async function importFiles(library: Library, files: PendingFile[]): Promise<Message | null> {
  async function orFailed<Result>({ id }: PendingFile, work: Promise<Result>): Promise<Result[]> {
    try {
      return [await work]
    } catch (error) {
      if (error instanceof QueryError) throw error
      await library.failFile({ documentId: id, cause: reasonOf(error) })
      return []
    }
  }
  try {
    const summed = files.map((file) =>
      orFailed(
        file,
        checksumOf(file.path).then((checksum) => ({ file, checksum })),
      ),
    )
    const readable = (await Promise.all(summed)).flat()
    const drafts = await library.beginDrafts(readable.map(({ file, checksum }) => ({ documentId: file.id, checksum })))
    const read: FinishedDraft[] = []
    for (const [at, { file, checksum }] of readable.entries()) {
      const draft = drafts[at]
      if (draft) read.push(...(await orFailed(file, readInto(library, draft, file, checksum))))
    }
    if (read.length > 0) await library.publishDrafts(read)
    return null
  } catch (error) {
    if (error instanceof QueryError) return error.detail
    throw error
  }
}

/** All but the last sections are written as they are read, so that a large file is never held whole. */
async function readInto(library: Library, draft: Draft, file: PendingFile, checksum: string): Promise<FinishedDraft> {
  const { path, name, size, modifiedAt, root } = file
  const source: Source = { path, name, size, modified: modifiedAt, folder: folderOf(path), root }
  const options = optionsFrom(file.overrides)
  const [cutter, warnings] = [new UnitCutter(source, options), new Map<string, Message>()]
  const marks: PartMarks = {}
  let [position, sections] = [0, [] as DraftSection[]]
  async function writeAllBut(most: number): Promise<void> {
    while (sections.length > most)
      await library.extendDraft({ draft, sections: sections.splice(0, SECTIONS_IN_A_WRITE) })
  }
  for await (const part of partsOf(source, options)) {
    await writeAllBut(0)
    const reading = await readPart(part, options)
    // The window warns of a language by itself, since the user may overrule it.
    for (const { about, message } of reading.warnings)
      if (about !== 'language') warnings.set(JSON.stringify(message), message)
    if (reading.document.marks?.length) marks[part.index] = reading.document.marks
    const units = cutter.cut(reading, part.index).filter(({ lines }) => lines.length > 0)
    sections = units.map((unit) => draftSection(unit, position++, part.index))
    await writeAllBut(SECTIONS_IN_A_WRITE)
  }
  const { format, encoding, language, works, witnesses } = cutter.facts!
  const { title, author, label } = workOf(source, options, cutter.facts)
  const facts = { size, modifiedAt, checksum, format, encoding, language, title, author, label, works, witnesses }
  return { draft, sections, marks, facts: { ...facts, warnings: [...warnings.values()] } }
}

export async function reportFiles(
  library: Library,
  request: RowRange & { corpusId: number },
): Promise<Rows<FileReport>> {
  return rowsInRange(await library.reportFiles({ corpusId: request.corpusId }), request)
}

/** The library applies the language and the label, so that what was found is kept as well. */
function optionsFrom({ kind, encoding, witness, textColumn, idColumn, labelColumn }: Overrides): ReadOptions {
  const text = textColumn?.split('+').map((name) => name.trim())
  return { kind, encoding, witness, columns: { text, id: idColumn, label: labelColumn } }
}
