// A process that is killed cannot remove the temporary file that it was writing, so a later one does.
import { createHash } from 'node:crypto'
import { readdir, rm } from 'node:fs/promises'
import { hostname } from 'node:os'
import { basename, join } from 'node:path'

const TEMPORARY = /^\.terzina-([\da-f]{8})-(\d+)-[\da-f-]{36}\.tmp$/

/** A folder may be shared with another computer, whose processes cannot be seen from here. */
const computer = (): string => createHash('sha256').update(hostname()).digest('hex').slice(0, 8)

/** It says who is writing. */
export function temporaryName(pid: number = process.pid): string {
  return `.terzina-${computer()}-${pid}-${crypto.randomUUID()}.tmp`
}

/** Removes the temporary files whose writers have ended. Never throws. */
export async function removeLeftovers(folder: string, { recursive = false } = {}): Promise<void> {
  for (const name of await readdir(folder, { recursive }).catch(() => [])) {
    const [, host, pid] = TEMPORARY.exec(basename(name)) ?? []
    if (pid && host === computer() && hasEnded(Number(pid))) await rm(join(folder, name)).catch(() => {})
  }
}

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return !process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH'
  }
}
