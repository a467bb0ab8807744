import type { Line, Span } from '../../text/document.ts'
import type { PlacedScansion } from '../scansion.ts'

/** A poem or an argument, as the edition sets it apart. It counts in the section's verses. */
export interface PrintedPoem extends Span {
  /** Speakers share it. */
  isDialogue: boolean
  hasHeading: boolean
}

/** They cover the verses, in order. Without the section's lines, all are one. */
export function printedPoems(verses: readonly PlacedScansion[], lines: readonly Line[]): PrintedPoem[] {
  const poems: PrintedPoem[] = []
  let [line, key, lastKey] = [0, '', '']
  for (let verse = 0; verse < verses.length; verse++) {
    let speaks = false
    let hasHeading = false
    for (; line <= verses[verse].parts[0] && line < lines.length; line++) {
      const { under, kind } = lines[line]
      hasHeading ||= kind === 'heading'
      speaks ||= kind === 'speaker'
      if (!under) continue
      const depth = under.findLastIndex(({ poem, type }) => poem || type === 'argument') + 1
      key =
        depth === 0
          ? ''
          : under
              .slice(0, depth)
              .map(({ type, n }) => `${type} ${n}`)
              .join()
    }
    if (verse === 0 || key !== lastKey) {
      poems.push({ start: verse, end: verse, isDialogue: false, hasHeading })
      lastKey = key
    }
    const poem = poems[poems.length - 1]
    poem.end = verse + 1
    poem.isDialogue ||= speaks
  }
  return poems
}
