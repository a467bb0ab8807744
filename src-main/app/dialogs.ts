import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { app, dialog, type BrowserWindow, type FileFilter, type OpenDialogOptions } from 'electron'
import { z } from 'zod'
import { remembered } from './remembered.ts'
import { catalogue } from './strings.ts'

const t = catalogue({ cancel: ['Cancel', 'Annulla'] })

/** Exports seldom go where the texts are, so opening and saving each have their own. */
const folders = remembered('folders', z.object({ open: z.string(), save: z.string() }).partial())

/** Left to itself, a dialog opens in Downloads. */
export function lastFolder(use: 'open' | 'save'): string {
  const last = folders.read()?.[use]
  return last !== undefined && existsSync(last) ? last : app.getPath('documents')
}

/** None if the user declines. */
export async function choosePaths(window: BrowserWindow, options: OpenDialogOptions): Promise<string[]> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, { defaultPath: lastFolder('open'), ...options })
  if (canceled || filePaths.length === 0) return []
  folders.write({ ...folders.read(), open: dirname(filePaths[0]) })
  return filePaths
}

/** Null if the user declines. */
export async function chooseSavePath(window: BrowserWindow, name: string, filter: FileFilter): Promise<string | null> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder('save'), name),
    filters: [filter],
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  })
  if (canceled || !filePath) return null
  folders.write({ ...folders.read(), save: dirname(filePath) })
  return filePath
}

/** Asks before something is lost, so the button that Enter presses is Cancel. */
export async function confirm(
  window: BrowserWindow,
  message: string,
  detail: string,
  action: string,
): Promise<boolean> {
  const choices = { buttons: [action, t.cancel], defaultId: 1, cancelId: 1 }
  const { response } = await dialog.showMessageBox(window, { type: 'question', message, detail, ...choices })
  return response === 0
}
