import { stat } from 'node:fs/promises'
import type { FileReport, Overrides } from '../../../src-shared/contract/corpus.ts'
import { message, Refusal, type Message } from '../../../src-shared/language/message.ts'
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
import { draftSection } from '../../library/draft-section.ts'
import { isWithin } from '../../library/paths.ts'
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
 * The file enters the library whole or not at all. What it throws is the cause to report beside the file's name. When the
 * library fails, the file is not to blame: it stays waiting, and the answer says why the import must halt.
 */
export async function importFile(library: Library, file: PendingFile): Promise<Message | null> {
  const { path, name, size, modifiedAt, root } = file
  const source: Source = { path, name, size, modified: modifiedAt, folder: folderOf(path), root }
  const options = optionsFrom(file.overrides)
  try {
    const checksum = await checksumOf(path)
    if (await library.keepIfSame({ documentId: file.id, checksum })) return null
    const draft = await library.beginDraft(file.id)
    const [cutter, warnings] = [new UnitCutter(source, options), new Map<string, Message>()]
    const marks: PartMarks = {}
    let position = 0
    for await (const part of partsOf(source, options)) {
      const reading = await readPart(part, options)
      // The window warns of a language by itself, since the user may overrule it.
      for (const { about, message } of reading.warnings)
        if (about !== 'language') warnings.set(JSON.stringify(message), message)
      if (reading.document.marks?.length) marks[part.index] = reading.document.marks
      const units = cutter.cut(reading, part.index).filter(({ lines }) => lines.length > 0)
      const sections = units.map((unit) => draftSection(unit, position++, part.index))
      while (sections.length > 0)
        await library.extendDraft({ draft, sections: sections.splice(0, SECTIONS_IN_A_WRITE) })
    }
    const { format, encoding, language, works, witnesses } = cutter.facts!
    const { title, author, label } = workOf(source, options, cutter.facts)
    const facts = { size, modifiedAt, checksum, format, encoding, language, title, author, label, works, witnesses }
    await library.publishDraft({ draft, marks, facts: { ...facts, warnings: [...warnings.values()] } })
    return null
  } catch (error) {
    if (error instanceof QueryError) return error.detail
    throw new Refusal(reasonOf(error), { cause: error })
  }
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
