import { existsSync, readFileSync } from 'node:fs'

const STATUS = '/proc/self/status'

/** The most that this process has had resident. On Linux `maxRSS` also counts the process that it was forked from. */
export function peakBytes(): number {
  const own = existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))?.[1] : undefined
  return 1024 * Number(own ?? process.resourceUsage().maxRSS)
}
