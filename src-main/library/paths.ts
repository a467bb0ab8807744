import { sep } from 'node:path'

/** As JSON, because a name that is not UTF-8 travels as lone surrogates, which SQLite's text would lose. */
export const storedPath = (path: string): string => JSON.stringify(path)

export const pathFrom = (stored: string): string => JSON.parse(stored) as string

/** True of the root itself too. */
export function isWithin(path: string, root: string): boolean {
  return path === root || path.startsWith(root.endsWith(sep) ? root : root + sep)
}
