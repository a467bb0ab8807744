import { basename } from 'node:path'
import { type Write } from '../../src-shared/analyses/run.ts'
import { checksumOf } from '../corpus/file-bytes.ts'
import { safeName } from '../export/corrected-copies.ts'
import { writeWhole } from '../export/whole-file.ts'
import type { Control } from './activities.ts'
import { chooseSavePath } from './dialogs.ts'
import { oneLine } from './method.ts'
import type { Services } from './services.ts'
import { catalogue } from './strings.ts'
import { whileWriting } from './unfinished-writes.ts'

const t = catalogue({
  writing: [(name: string) => `Writing ${name}`, (name: string) => `Scrittura di ${name}`],
  changed: [
    'The texts or the corrections changed during the export, so no note of method would be true of it. Export again when the import has ended.',
    'I testi o le correzioni sono cambiati durante l’esportazione, e la nota di metodo non sarebbe esatta. Ripeti l’esportazione a importazione finita.',
  ],
})

interface Saved {
  name: string
  extension: string
  /** Gives a note of method, to be written beside the file. */
  method?: () => Promise<string>
}

/** Asks where to save, and writes the file whole or not at all, as an activity. Null if the user declines. */
export async function save(
  { window, library, activities }: Services,
  { name, extension, method }: Saved,
  content: (write: Write, control: Control, files: { draft: string; path: string }) => Promise<void>,
): Promise<string | null> {
  const filter = { name: extension.toUpperCase(), extensions: [extension] }
  const filePath = await chooseSavePath(window, `${safeName(name).slice(0, 100)}.${extension}`, filter)
  if (filePath === null) return null
  const inputs = await library.sourcePaths()
  const note = await method?.()
  let checksum = ''
  await activities.run(t.writing(basename(filePath)), (control) => {
    const fill = async (write: Write, draft: string): Promise<void> => {
      await content(write, control, { draft, path: filePath })
      if (note) checksum = await checksumOf(draft)
      if (note !== (await method?.())) throw new Error(t.changed)
    }
    return whileWriting({ kind: 'file', path: filePath }, () => writeWhole(filePath, fill, { inputs }))
  })
  // The checksum ties the note to this file, and not to a later one of the same name.
  if (note)
    await writeWhole(`${filePath}.method.txt`, `${oneLine(basename(filePath))} (SHA-256 ${checksum})\n${note}`, {
      inputs,
    })
  return filePath
}
