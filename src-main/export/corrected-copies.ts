import { mkdir } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { explainWrite, writeWhole, type ExportOptions } from './whole-file.ts'

/** Writes texts into a folder, under their files' names and subfolders, each as a `.txt` of its own. */
export function copyWriter(
  folder: string,
  options: ExportOptions,
): (document: string, text: string | Uint8Array) => Promise<void> {
  const taken = new Set<string>()
  return async (document, text) => {
    const parts = document.split(/[/\\]/).filter((part) => !/^\.{0,2}$/.test(part))
    const stem =
      parts
        .map(safeName)
        .join('/')
        .replace(/(?<=[^/])\.[^./]+$/, '') || 'text'
    let name = `${stem}.txt`
    // Some disks do not tell capitals from small letters.
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${stem} (${number}).txt`
    taken.add(name.toLowerCase())
    const path = join(folder, name)
    await mkdir(dirname(path), { recursive: true }).catch((error) => Promise.reject(explainWrite(path, error)))
    await writeWhole(path, text, options)
  }
}

/** One that any system allows. */
export function safeName(name: string): string {
  return name.replace(/[\p{Cc}\\/:*?"<>|]+/gu, ' ').trim()
}

/** Makes a folder that was not there, so that nothing of the user's is written over. Gives its path. */
export async function newFolder(parent: string, name: string): Promise<string> {
  for (let number = 1; ; number++) {
    const path = join(parent, safeName(name).slice(0, 100) + (number > 1 ? ` (${number})` : ''))
    try {
      await mkdir(path)
      return path
    } catch (error) {
      const failure = error as NodeJS.ErrnoException
      if (failure.code !== 'EEXIST') throw explainWrite(path, failure)
    }
  }
}
