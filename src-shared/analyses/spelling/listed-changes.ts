// Changes that a table gives by line and column, as the window and `spell check` write them.
import { FIRST_PLACE, placesIn, type Place } from './places.ts'

export interface ListedChange extends Place {
  document: string
  word: string
  replacement: string
}

/** Where the word ends, if it starts here. A table writes a word that runs over a line's end on one line. */
function endOf(word: string, text: string, start: number): number | null {
  if (text.startsWith(word, start)) return start + word.length
  const reach = text.slice(start, start + word.length + 100)
  const gap = /\s*[\r\n]\s*/.exec(reach)
  const fits = gap !== null && gap.index > 0 && reach.replace(gap[0], '').startsWith(word)
  return fits ? start + word.length + gap[0].length : null
}

/** A change is `misplaced` if its word is not at its place, or another change has taken that. */
export function applyChanges<Change extends ListedChange>(
  text: string,
  changes: readonly Change[],
): { text: string; misplaced: Change[] } {
  const placeOf = placesIn(text)
  const compare = (a: Place, b: Place): number => a.line - b.line || a.column - b.column
  const misplaced: Change[] = []
  let [changed, done, at, here] = ['', 0, 0, FIRST_PLACE]
  for (const change of changes.toSorted(compare)) {
    // A byte order mark and the second half of a character have no column of their own.
    while (at < text.length && compare(placeOf(at + 1), change) <= 0) here = placeOf(++at)
    const end = at >= done && compare(here, change) === 0 ? endOf(change.word, text, at) : null
    if (end === null) misplaced.push(change)
    else [changed, done] = [changed + text.slice(done, at) + change.replacement, end]
  }
  return { text: changed + text.slice(done), misplaced }
}
