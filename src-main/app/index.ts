import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { app } from 'electron'
import { messageOf } from '../../src-shared/language/message.ts'
import { listenToWindow } from './listen.ts'
import { buildMenu } from './menu.ts'
import { lockDown, registerScheme } from './security.ts'
import { startServices } from './services.ts'
import { clearUnfinishedWrites } from './unfinished-writes.ts'
import { openWindow } from './window.ts'

/** Files that are opened together arrive one by one, and make one corpus. */
const GATHERING_MILLISECONDS = 100

/** The folders and files named on a command line. Outside a package the first word is the application's own folder. */
function pathsIn(argv: readonly string[], folder: string): string[] {
  const words = argv.slice(1).filter((word) => !word.startsWith('-'))
  return words.slice(app.isPackaged ? 0 : 1).map((word) => resolve(folder, word))
}

/** The lock is a file, so a full or read-only folder refuses it too. The window must then open, to say so. */
function canWriteBesideLibrary(): boolean {
  const probe = join(app.getPath('userData'), `.probe-${process.pid}`)
  try {
    mkdirSync(app.getPath('userData'), { recursive: true })
    try {
      writeFileSync(probe, 'Terzina')
    } finally {
      rmSync(probe, { force: true })
    }
    return true
  } catch {
    return false
  }
}

async function start(): Promise<void> {
  lockDown()
  const window = openWindow()
  const services = startServices(window)
  listenToWindow(services)
  buildMenu(services)

  async function open(paths: string[]): Promise<void> {
    if (paths.length > 0) services.tell('corpus:opened', await services.importer.open(paths))
  }
  const report = (error: Error): void => services.tell('problem', messageOf(error))

  function openInFront(paths: string[]): void {
    if (window.isMinimized()) window.restore()
    window.show()
    window.focus()
    open(paths).catch(report)
  }

  app.on('second-instance', (_event, _argv, _folder, paths) => openInFront(paths as string[]))
  void clearUnfinishedWrites()
  app.once('will-quit', (event) => {
    event.preventDefault()
    void services.stop().finally(() => app.exit())
  })
  window.webContents.once('did-finish-load', () => {
    services.importer
      .resumeInterrupted()
      .finally(() => {
        let gathering: NodeJS.Timeout | undefined
        app.on('open-file', () => {
          clearTimeout(gathering)
          gathering = setTimeout(() => openInFront(given.splice(0)), GATHERING_MILLISECONDS)
        })
      })
      .then(() => open(given.splice(0)))
      .catch(report)
  })
}

const given = pathsIn(process.argv, process.cwd())
// macOS hands over what is dropped on the Dock's icon in this way, and may do so before the application is ready.
app.on('open-file', (event, path) => {
  event.preventDefault()
  if (!given.includes(path)) given.push(path)
})
// Text and flat charts need no graphics card, and on Linux a virtual or remote display may have no working one.
if (process.platform === 'linux') app.disableHardwareAcceleration()
registerScheme()
if (app.requestSingleInstanceLock(given) || !canWriteBesideLibrary()) void app.whenReady().then(start)
else app.quit()
