import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { basename, dirname } from 'node:path'
import type { FileReport, Overrides } from '../../../src-shared/contract/corpus.ts'
import type { RowRange, Rows } from '../../../src-shared/contract/table.ts'
import { message, Refusal, type Message } from '../../../src-shared/language/message.ts'
import { rowsInRange } from '../../../src-shared/table/rows-in-range.ts'
import { isCounted } from '../../../src-shared/text/document.ts'
import { displayName, systemPath } from '../../corpus/file-names.ts'
import { findSources, type Source } from '../../corpus/find-sources.ts'
import { partsOf } from '../../corpus/parts.ts'
import { reasonOf } from '../../corpus/read-error.ts'
import { readPart } from '../../corpus/read-part.ts'
import type { Reading, ReadOptions } from '../../corpus/reading.ts'
import { QueryError, type Library } from '../../library/client.ts'
import { isWithin } from '../../library/paths.ts'
import type { DraftSection, FileFacts } from '../../library/queries/drafts.ts'
import type { PendingFile } from '../../library/queries/files.ts'
import type { FoundFile } from '../../library/queries/refresh.ts'
import type { AnalysisName } from '../analyses/index.ts'
import { verseNumbers } from '../stored/citations.ts'
import { resultOf } from '../stored/results.ts'
import { cutIntoSections } from '../stored/sections.ts'

const INCIPIT_LENGTH = 60
const SECTIONS_IN_A_WRITE = 1000

export async function listFiles(
  library: Library,
  { corpusId, roots }: { corpusId: number; roots: string[] },
): Promise<void> {
  const { sources, skipped } = await findSources(roots)
  const files = [
    ...sources.map(({ path, name, size, modified }): FoundFile => {
      const cause = size === null ? message('notOrdinary') : null
      return { path, name, status: cause ? 'skipped' : 'pending', cause, size, modifiedAt: modified }
    }),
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
  const { path, name, size, modifiedAt } = file
  const source: Source = {
    path,
    name,
    size,
    modified: modifiedAt,
    folder: displayName(basename(dirname(path))) || null,
  }
  const options = optionsFrom(file.overrides)
  try {
    const checksum = await checksumOf(path)
    if (await library.keepIfSame({ documentId: file.id, checksum })) return null
    const draft = await library.beginDraft(file.id)
    const lengthByLanguage = new Map<string, number>()
    let facts = { size, modifiedAt, checksum, warnings: [] as Message[] } as FileFacts
    let last: DraftSection | undefined
    for await (const part of partsOf(source, options)) {
      const reading = await readPart(part, options)
      const { language, document } = reading
      if (language) lengthByLanguage.set(language, (lengthByLanguage.get(language) ?? 0) + document.text.length)
      facts = withFacts(facts, reading, name)
      const sections = draftSections(reading, part.index, last)
      last = sections.at(-1) ?? last
      while (sections.length > 0)
        await library.extendDraft({ draft, sections: sections.splice(0, SECTIONS_IN_A_WRITE) })
    }
    const language = [...lengthByLanguage].sort((a, b) => b[1] - a[1]).at(0)?.[0] ?? null
    await library.publishDraft({ draft, facts: { ...facts, language } })
    return null
  } catch (error) {
    if (error instanceof QueryError) return error.detail
    throw new Refusal(reasonOf(error), { cause: error })
  }
}

/** So that a large corpus's dashboard opens as fast as a small one's. */
export async function addUpCorpus(
  library: Library,
  { corpusId, analysis }: { corpusId: number; analysis: AnalysisName },
): Promise<void> {
  // A correction made meanwhile drops the results. The dashboard then has them made when it needs them.
  await resultOf(library, { level: 'corpus', id: corpusId }, analysis).catch(() => {})
}

export async function reportFiles(
  library: Library,
  request: RowRange & { corpusId: number },
): Promise<Rows<FileReport>> {
  return rowsInRange(await library.reportFiles({ corpusId: request.corpusId }), request)
}

/** The library applies the language and the label, so that what was found is kept as well. */
function optionsFrom({ kind, encoding, textColumn, idColumn, labelColumn }: Overrides): ReadOptions {
  const text = textColumn?.split('+').map((name) => name.trim())
  return { kind, encoding, columns: { text, id: idColumn, label: labelColumn } }
}

async function checksumOf(path: string): Promise<string> {
  const hash = createHash('sha256')
  for await (const bytes of createReadStream(systemPath(path))) hash.update(bytes)
  return hash.digest('hex')
}

function withFacts(before: FileFacts, reading: Reading, name: string): FileFacts {
  // The window warns of a language by itself, since the user may overrule it.
  const warnings = reading.warnings.flatMap(({ about, message }) => (about === 'language' ? [] : message))
  return {
    ...before,
    format: reading.format,
    // A part in plain ASCII reads as UTF-8, whatever the file's encoding.
    encoding: before.encoding && before.encoding !== 'utf-8' ? before.encoding : reading.encoding,
    title: before.title ?? reading.title ?? name.replace(/(?<=[^/])\.\w+$/, '').replaceAll('_', ' '),
    author: before.author ?? reading.author,
    label: before.label ?? reading.label,
    warnings: [...new Map([...before.warnings, ...warnings].map((one) => [JSON.stringify(one), one])).values()],
  }
}

/** `last` is the section that the part before ended with. */
function draftSections({ document, passages }: Reading, part: number, last: DraftSection | undefined): DraftSection[] {
  const sections = document.sections.map((section, index) => {
    if (!last || index > 0 || section.title !== null) return { ...section, passage: passages?.[index] }
    return {
      ...section,
      title: last.title,
      versesBefore: (JSON.parse(last.attributes).versesBefore ?? 0) + last.verses,
    }
  })
  return cutIntoSections({ text: document.text, sections }).map(({ title, text, lines, ...attributes }, index) => {
    const { start, end } = lines.find(isCounted) ?? lines[0]
    return {
      position: (last?.position ?? -1) + 1 + index,
      part,
      title,
      incipit: text.slice(start, Math.min(end, start + INCIPIT_LENGTH)).replace(/\s+/g, ' '),
      attributes: JSON.stringify(attributes),
      verses: verseNumbers({ lines }).findLast((number) => number !== null) ?? 0,
      paragraphs: lines.filter(({ kind }) => kind === 'prose').length,
      lines: JSON.stringify(lines),
      text,
    }
  })
}
