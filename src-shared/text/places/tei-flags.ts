import type { Division } from '../document.ts'

/** What a `div` of the TEI export says of itself in `ana`. The header declares each with these words. */
export const DIVISION_FLAGS = {
  poem: 'It is a poem, a canto or a scene.',
  uncited: 'A citation leaves it out.',
  named: 'A citation gives its title, since the edition has no number for it.',
} as const satisfies Partial<Record<keyof Division, string>>

export type DivisionFlag = keyof typeof DIVISION_FLAGS

export const FLAG_NAMES = Object.keys(DIVISION_FLAGS) as readonly DivisionFlag[]

/** The same for two divisions that the export cannot tell apart. */
export function divisionKey(division: Division): string {
  return JSON.stringify([division.type, division.n, division.title, FLAG_NAMES.filter((flag) => division[flag])])
}
