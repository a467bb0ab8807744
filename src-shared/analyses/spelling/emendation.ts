// Between a text as it was read and as the proofreader has left it.
import type { Line, Span } from '../../text/document.ts'
import type { Emendation } from '../../text/unit.ts'

const growthOf = ({ found, replacement }: Emendation): number => (replacement ?? found).length - found.length

// The emendations are in order, and none overlaps another.

export function emend(
  text: string,
  lines: readonly Line[],
  emendations: readonly Emendation[],
): { text: string; lines: Line[] } {
  let [emended, done] = ['', 0]
  for (const { start, found, replacement } of emendations) {
    emended += text.slice(done, start) + (replacement ?? found)
    done = start + found.length
  }
  let [passed, growth] = [0, 0]
  const moved = (offset: number): number => {
    while (passed < emendations.length && emendations[passed].start < offset) growth += growthOf(emendations[passed++])
    return offset + growth
  }
  return {
    text: emended + text.slice(done),
    lines: lines.map((line) => ({ ...line, start: moved(line.start), end: moved(line.end) })),
  }
}

export function emendedOffset(offset: number, emendations: readonly Emendation[]): number {
  return emendations.reduce((sum, one) => (one.start < offset ? sum + growthOf(one) : sum), offset)
}

/** Where a span of the emended text started as it was read. Null if an emendation touches it. */
export function originalStart({ start, end }: Span, emendations: readonly Emendation[]): number | null {
  let growth = 0
  for (const one of emendations) {
    if (one.start + growth >= end) break
    growth += growthOf(one)
    if (one.start + one.found.length + growth > start) return null
  }
  return start - growth
}

/** The fewest whole words of `before` that must be replaced to give `after`. Null if there is no such change. */
export function changedWords(before: string, after: string): (Span & { replacement: string }) | null {
  if (before === after || after === '') return null
  const piecesOf = (text: string): string[] => text.match(/[\p{L}\p{M}\d]+|[^]/gu) ?? []
  const [old, typed] = [piecesOf(before), piecesOf(after)]
  const shorter = Math.min(old.length, typed.length)
  let [head, tail] = [0, 0]
  while (head < shorter && old[head] === typed[head]) head++
  while (head + tail < shorter && old.at(-1 - tail) === typed.at(-1 - tail)) tail++
  // What is only added or only taken away is tied to a word beside it, by which it can be found again.
  const isBare = (pieces: string[]): boolean => !/[\p{L}\d]/u.test(pieces.slice(head, pieces.length - tail).join(''))
  while (head + tail > 0 && (isBare(old) || isBare(typed))) {
    if (head > 0) head--
    else tail--
  }
  const [start, kept] = [old.slice(0, head).join('').length, old.slice(old.length - tail).join('').length]
  return { start, end: before.length - kept, replacement: after.slice(start, after.length - kept) }
}
