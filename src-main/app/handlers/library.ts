import { realpath, rename, rm } from 'node:fs/promises'
import { basename, dirname } from 'node:path'
import { shell } from 'electron'
import { faultMessage, type LibraryFault, type libraryMessages } from '../../../src-shared/contract/library.ts'
import { textOf } from '../../../src-shared/language/message.ts'
import type { QueryError } from '../../library/client.ts'
import type { Holdings } from '../../library/copies.ts'
import { BACKUP_EXTENSION, backupsFolder, successorPath } from '../../library/folder.ts'
import { choosePaths, chooseSavePath, confirm, lastFolder } from '../dialogs.ts'
import type { Services } from '../services.ts'
import type { CopyOrder } from '../tasks/copies.ts'
import { spoken } from '../strings.ts'
import { whileWriting } from '../unfinished-writes.ts'
import type { Handlers } from './handlers.ts'
import { t } from './library-strings.ts'

export const libraryHandlers: Handlers<typeof libraryMessages> = {
  'library:fault': (_, { library }) =>
    library.ping().then(
      () => null,
      (error: QueryError) => error.closedBy ?? null,
    ),
  'library:reopen': (_, services) => reopen(services),
  'library:reveal': (_, { host }) => shell.showItemInFolder(host.path),

  async 'library:backUp'(_, services) {
    const { window, host, library, slow } = services
    const name = `Terzina ${new Date().toLocaleDateString('sv')}.${BACKUP_EXTENSION}`
    const to = await chooseSavePath(window, name, { name: t.backup, extensions: [BACKUP_EXTENSION] })
    if (to === null) return null
    if ((await isLibraryFile(to, host.path)) || !(await slow.run.isFreeForBackup(to))) throw new Error(t.taken(to))
    const outcome = await copy(services, t.backingUp, { method: 'copyLibrary', from: host.path, to })
    if (!('kind' in outcome)) return to
    if (outcome.kind === 'damaged') await library.examine()
    throw new Error(outcome.kind === 'full' ? t.noRoom(to) : t.unwritable(to, outcome.detail))
  },

  async 'library:restore'(_, services) {
    const filters = [{ name: t.backup, extensions: [BACKUP_EXTENSION, 'sqlite'] }]
    const [from] = await choosePaths(services.window, {
      properties: ['openFile'],
      filters,
      defaultPath: lastFolder('save'),
    })
    if (from) await replace(services, t.restore, { method: 'copyLibrary', from })
  },

  'library:rebuild': (_, services) =>
    replace(services, t.rebuild, { method: 'rebuildLibrary', from: services.host.path }),
}

async function isLibraryFile(path: string, library: string): Promise<boolean> {
  const [folder, own] = await Promise.all([path, library].map((file) => realpath(dirname(file)).catch(() => file)))
  return folder === own && basename(path).toLowerCase().startsWith(basename(library))
}

function copy({ activities, slow }: Services, title: string, order: CopyOrder): Promise<Holdings | LibraryFault> {
  return whileWriting({ kind: 'library', path: order.to }, () =>
    activities.run(title, ({ signal }) => slow.run.makeCopy(order, signal)),
  )
}

/** The new library is made and checked, and the user told what it holds, before the present one is touched. */
async function replace(services: Services, action: string, order: Omit<CopyOrder, 'to'>): Promise<void> {
  const { window, host } = services
  const to = `${host.path}-offered`
  const outcome = await copy(services, t.preparing, { ...order, to })
  if ('kind' in outcome) throw new Error(refusal(outcome, order.from, host.path))
  const detail = `${t.holds(outcome)} ${t.putAside(backupsFolder(host.path))}`
  if (!(await confirm(window, t.question, detail, action))) return rm(to)
  await rename(to, successorPath(host.path))
  services.tell('library:replaced', null)
  await reopen(services)
}

function refusal(fault: LibraryFault, from: string, library: string): string {
  if (fault.kind === 'newer') return t.newer(from)
  if (fault.kind === 'foreign' || fault.kind === 'damaged') return t.notBackup(from)
  if (fault.kind === 'full') return textOf(faultMessage({ ...fault, path: library }), spoken.language)
  return t.uncopied(from, dirname(library), fault.detail)
}

/** Ids mean other things in another library, so neither the window nor any worker may keep what it knows. */
async function reopen({ window, host, importer, activities }: Services): Promise<void> {
  await importer.interrupt()
  for (const { id } of activities.list()) activities.cancel(id)
  await host.stop()
  window.webContents.reload()
  // A library that is still closed is the window's to explain.
  await importer.resumeInterrupted().catch(() => {})
}
