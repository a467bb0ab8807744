import { dialog, type BrowserWindow, type OpenDialogOptions } from 'electron'
import { catalogue } from './strings.ts'

const t = catalogue({ cancel: ['Cancel', 'Annulla'] })

/** None if the user declines. */
export async function choosePaths(window: BrowserWindow, options: OpenDialogOptions): Promise<string[]> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, options)
  return canceled ? [] : filePaths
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
