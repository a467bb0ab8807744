import { isText, type Line } from '../document.ts'
import type { Unit } from '../unit.ts'
import { isKind, RULED_KINDS, type LayoutAction } from './ruling.ts'

/**
 * The lines to rule on, when the user asks this of some that they have chosen. Several are joined to one another, and
 * one alone, or its stanza or poem, to what stands before it. With `alike`, a line that is right already may stand for
 * others that are not.
 */
export function targetsOf(
  { lines, poems = [] }: Pick<Unit, 'lines' | 'poems'>,
  chosen: readonly Line[],
  action: LayoutAction,
  alike: boolean,
): Line[] {
  if (isKind(action)) {
    // Calls to notes are chosen along with their verses, and stay calls.
    const meant = chosen.filter(({ kind, inline }) => chosen.length === 1 || kind !== 'note' || !inline)
    return meant.filter(({ kind, doubt }) => alike || doubt !== undefined || kind !== RULED_KINDS[action])
  }
  const verses = chosen.filter(({ kind, inline, continuesVerse }) => kind === 'verse' && !(inline && continuesVerse))
  const later = verses.length > 1 ? verses.slice(1) : verses
  const poemOpening = (line: Line): Line | undefined =>
    lines.slice(poems.findLast(({ from }) => from <= lines.indexOf(line))?.from).find(isText)
  switch (action) {
    case 'join-verse':
      return later.filter(({ continuesVerse }) => !continuesVerse)
    case 'split-verse':
      return verses.filter(({ continuesVerse }) => continuesVerse)
    case 'join-stanza': {
      const reach = verses.length === 1 ? lines.slice(0, lines.indexOf(verses[0]) + 1) : later
      const openings = reach.filter(({ kind, opensBlock }) => kind === 'verse' && opensBlock)
      return verses.length === 1 ? openings.slice(-1) : openings
    }
    case 'split-stanza':
      return verses.slice(0, 1).filter(({ opensBlock }) => alike || !opensBlock)
    case 'join-poem':
      return chosen.slice(-1).flatMap((line) => poemOpening(line) ?? [])
    case 'split-poem':
      return chosen.slice(0, 1).filter((line) => alike || line.start > (poemOpening(line)?.start ?? Infinity))
  }
}
