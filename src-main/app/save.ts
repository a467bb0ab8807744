import { basename, dirname, join } from 'node:path'
import { app, dialog } from 'electron'
import { writeWhole, type Write } from '../export/whole-file.ts'
import type { Control } from './activities.ts'
import type { Services } from './services.ts'
import { catalogue } from './words.ts'

const t = catalogue({ writing: [(name: string) => `Writing ${name}`, (name: string) => `Scrittura di ${name}`] })

let lastFolder: string | undefined

/** Asks where to save, and writes the file whole or not at all, as an activity. Null if the user declines. */
export async function save(
  { window, library, activities }: Services,
  { name, extension }: { name: string; extension: string },
  content: (write: Write, control: Control) => Promise<void>,
): Promise<string | null> {
  const safeName = name
    .replace(/[\p{Cc}\\/:*?"<>|]+/gu, ' ')
    .trim()
    .slice(0, 100)
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder ?? app.getPath('documents'), `${safeName}.${extension}`),
    filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  })
  if (canceled || !filePath) return null
  lastFolder = dirname(filePath)
  const inputs = await library.sourcePaths()
  await activities.run(t.writing(basename(filePath)), (control) =>
    writeWhole(filePath, (write) => content(write, control), { inputs }),
  )
  return filePath
}
