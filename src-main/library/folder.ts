// The files that lie beside the library. Nothing here ever deletes or writes over a library.
import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

export const BACKUP_EXTENSION = 'terzina'

/** A second copy of the user's own work, from which a damaged library is rebuilt. */
export const ownWorkPath = (library: string): string => `${library}-work.json`

/** A whole and checked library, which takes the place of the present one at the next opening. */
export const successorPath = (library: string): string => `${library}-next`

export const backupsFolder = (library: string): string => join(dirname(library), 'backups')

/** A path in the folder of backups that nothing has yet. */
export function newBackupPath(library: string, name: string, extension: string = ''): string {
  mkdirSync(backupsFolder(library), { recursive: true })
  const time = new Date().toISOString().slice(0, 19).replaceAll(':', '')
  for (let count = 1; ; count++) {
    const path = join(backupsFolder(library), `${name}-${time}Z${count > 1 ? `-${count}` : ''}${extension}`)
    if (!existsSync(path)) return path
  }
}

function unfinishedPath(path: string): string {
  return join(dirname(path), `.${basename(path)}.tmp`)
}

export function discardUnfinished(path: string): void {
  for (const suffix of ['', '-journal', '-wal', '-shm']) {
    const leftover = unfinishedPath(path) + suffix
    if (existsSync(leftover)) rmSync(leftover)
  }
}

/** `make` writes a file under another name, and it takes `path` only once all of it is on the disk. */
export function makeWhole(path: string, make: (unfinished: string) => void): void {
  const unfinished = unfinishedPath(path)
  discardUnfinished(path)
  try {
    make(unfinished)
    const file = openSync(unfinished, 'r+')
    try {
      fsyncSync(file)
    } finally {
      closeSync(file)
    }
    renameSync(unfinished, path)
  } finally {
    discardUnfinished(path)
  }
}

/** The successor is renamed last, so a kill at any step leaves the change to be finished by the next call. */
export function installSuccessor(library: string): void {
  if (!existsSync(successorPath(library))) return
  const old = [library, `${library}-wal`, `${library}-shm`, `${library}-journal`, ownWorkPath(library)]
  // They are gathered first, so that a kill cannot part a library from its log.
  const leaving = `${library}-leaving`
  for (const file of old.filter(existsSync)) {
    mkdirSync(leaving, { recursive: true })
    renameSync(file, join(leaving, basename(file)))
  }
  if (existsSync(leaving)) renameSync(leaving, newBackupPath(library, 'replaced'))
  renameSync(successorPath(library), library)
}
