// Brings a corpus's list of files into line with what is on the disk.
import { ENGINE_VERSION } from '../../../src-shared/version.ts'
import type { Message } from '../../../src-shared/language/message.ts'
import { atomically, type Database } from '../database.ts'
import { isWithin, pathFrom, storedPath } from '../paths.ts'
import { reviseCorpus } from '../revisions.ts'

export interface FoundFile {
  path: string
  name: string
  status: 'pending' | 'failed' | 'skipped'
  cause: Message | null
  size: number | null
  modifiedAt: number | null
  root?: string
  /** The files that it takes in by XInclude. */
  includes?: { path: string; size: number; modifiedAt: number }[]
}

interface KnownFile extends Omit<FoundFile, 'status' | 'cause' | 'root' | 'includes'> {
  id: number
  /** As stored, as is the next. */
  root: string | null
  includes: string
  /** JSON. */
  cause: string | null
  status: FoundFile['status'] | 'read'
  position: number
  overrides: string
  version: number | null
  sections: number
}

/**
 * Makes the corpus's files those given, in that order. A file that this engine read, and that has kept its size and
 * time, is not read again. A text is dropped only when its folder could be listed and no longer holds it.
 */
export function registerFiles(database: Database, { corpusId, files }: { corpusId: number; files: FoundFile[] }): void {
  const register = database.prepare(
    `INSERT INTO document (corpus_id, path, name, position, status, cause, size, modified_at, overrides, root, includes)
     VALUES (:corpusId, :path, :name, :position, :status, :cause, :size, :modifiedAt, :overrides, :root, :includes)
     ON CONFLICT (corpus_id, path) DO UPDATE SET name = :name, position = :position, status = :status, cause = :cause,
       size = :size, modified_at = :modifiedAt, root = :root, includes = :includes,
       checksum = iif(includes = :includes, checksum, NULL)`,
  )
  const remove = database.prepare('DELETE FROM document WHERE id = ?')
  const order = (): string =>
    knownFiles(database, corpusId)
      .flatMap(({ id, name, sections }) => (sections > 0 ? `${id} ${name}` : []))
      .join('\n')

  atomically(database, () => {
    const before = order()
    const known = new Map(knownFiles(database, corpusId).map((file) => [file.path, file]))
    const found = new Map(files.map((file) => [file.path, file]))
    const unlisted = files.filter(({ status }) => status === 'failed')
    const vanished = [...known.values()].filter(({ path }) => !found.has(path))
    const outOfReach = new Set(vanished.filter((file) => unlisted.some(({ path }) => isWithin(file.path, path))))
    // A file that is renamed keeps its size and time.
    const stamp = ({ size, modifiedAt }: FoundFile | KnownFile): string => `${size} ${modifiedAt}`
    const overridesByStamp = new Map(vanished.map((file) => [stamp(file), file.overrides]))
    for (const file of vanished) if (!outOfReach.has(file)) remove.run(file.id)

    let position = 0
    for (const file of found.values()) {
      const old = known.get(file.path)
      // It has been emptied, or is no longer a text.
      if (old && old.sections > 0 && file.status === 'skipped') remove.run(old.id)
      const isUnchanged = old?.status === 'read' && old.version === ENGINE_VERSION && stamp(old) === stamp(file)
      const [root, includes] = [
        file.root === undefined ? null : storedPath(file.root),
        JSON.stringify(file.includes ?? []),
      ]
      const status = isUnchanged && old.includes === includes ? 'read' : file.status
      const overrides = old?.overrides ?? (file.size === null ? undefined : overridesByStamp.get(stamp(file))) ?? '{}'
      const cause = file.cause && JSON.stringify(file.cause)
      register.run({
        ...file,
        cause,
        corpusId,
        path: storedPath(file.path),
        position: position++,
        status,
        overrides,
        root,
        includes,
      })
      if (file.status !== 'failed') continue
      for (const kept of outOfReach) {
        if (!isWithin(kept.path, file.path)) continue
        register.run({ ...kept, corpusId, path: storedPath(kept.path), position: position++ })
      }
    }
    if (order() !== before) reviseCorpus(database, corpusId)
  })
}

function knownFiles(database: Database, corpusId: number): KnownFile[] {
  return database
    .prepare<[number], KnownFile>(
      `SELECT id, path, name, position, status, cause, size, modified_at AS modifiedAt, overrides, sections, root, includes,
         engine_version AS version
       FROM document WHERE corpus_id = ? ORDER BY position`,
    )
    .all(corpusId)
    .map((file) => ({ ...file, path: pathFrom(file.path) }))
}

/** The corpora with an import that was cut short, or with texts that another version of the engine laid out. */
export function corporaToResume(database: Database): number[] {
  return database
    .prepare<[], number>(
      `SELECT id FROM corpus WHERE state = 'importing' OR state = 'ready' AND EXISTS
         (SELECT 1 FROM document WHERE corpus_id = corpus.id AND status = 'read' AND engine_version <> ${ENGINE_VERSION})`,
    )
    .pluck()
    .all()
}
