import { constants } from 'node:os'

export const EXIT = { success: 0, failure: 1, wrongUse: 2 } as const

/** The command was asked for something that makes no sense. */
export class UsageError extends Error {}

/** Left to itself a signal skips the exit handlers, which remove unfinished files. */
export function exitOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]))
  }
}
