// What is being written outside the library is noted, so that the next start can clear up after a kill.
import { existsSync } from 'node:fs'
import { dirname } from 'node:path'
import { z } from 'zod'
import { removeLeftovers } from '../export/leftovers.ts'
import { discardUnfinished } from '../library/folder.ts'
import { remembered } from './remembered.ts'

const MOST_NOTED = 50

const write = z.object({ kind: z.enum(['file', 'folder', 'library']), path: z.string() })
type Write = z.infer<typeof write>

const noted = remembered('unfinished', z.array(write))

function strike({ path }: Write): void {
  noted.write(noted.read()?.filter((other) => other.path !== path) ?? [])
}

export async function whileWriting<Result>(target: Write, work: () => Promise<Result>): Promise<Result> {
  noted.write([...(noted.read() ?? []), target].slice(-MOST_NOTED))
  try {
    return await work()
  } finally {
    await clear(target)
  }
}

export async function clearUnfinishedWrites(): Promise<void> {
  await Promise.all((noted.read() ?? []).map(clear))
}

/** One on a disk that is not there stays noted. */
async function clear(target: Write): Promise<void> {
  const { kind, path } = target
  if (!existsSync(dirname(path))) return
  try {
    if (kind === 'library') discardUnfinished(path)
    else await removeLeftovers(kind === 'file' ? dirname(path) : path, { recursive: kind === 'folder' })
    strike(target)
  } catch {
    // The next start tries again.
  }
}
