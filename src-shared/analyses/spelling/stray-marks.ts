// Faults that leave every word in the dictionary, and that only the way of writing shows.
import type { Span } from '../../text/document.ts'
import type { Dictionary } from './dictionary.ts'
import { isKnownAs } from './verdict.ts'
import type { WrittenWord } from './written-word.ts'

export interface Mending extends Span {
  text: string
}

const TRUNCATED_BEFORE: readonly (readonly [RegExp, RegExp])[] = [
  [/^(?:qual|tal)$/, /^(?:è|é|era|eran|erano)$/],
  // The feminine words in -o are few, and do take the apostrophe.
  [/^(?:un|alcun|nessun|ciascun|buon|qualcun)$/, /^(?!(?:eco|imm?ago|io|ho|anco)$|auto).+o$/],
]

/** An apostrophe marks an elision, and no truncation: `qual è`, `un amico`. */
export function strayApostrophe(text: string, word: WrittenWord, next: WrittenWord | undefined): Mending | null {
  if (!word.elided || !next?.attached) return null
  if (!TRUNCATED_BEFORE.some(([first, second]) => first.test(word.form) && second.test(next.form))) return null
  const parted = `${text.slice(word.start, word.end)} ${text.slice(next.start, next.end)}`
  return { start: word.start, end: next.end, text: parted }
}

/** A capital where none can stand: a misread l in `deI`, or in `Io` straight after a word; a lost space in `diRoma`. */
export function strayCapital(text: string, word: WrittenWord, dictionary: Dictionary): Mending | null {
  const { start, end } = word
  const written = text.slice(start, end)
  const isStray =
    written === 'Io' ? /^\p{Ll} $/u.test(text.slice(Math.max(0, start - 2), start)) : /\p{Ll}\p{Lu}/u.test(written)
  if (!isStray) return null
  const halves = /^(\p{L}\p{Ll}*)(\p{Lu}\p{Ll}{2,})$/u.exec(written)?.slice(1)
  if (halves?.every((half) => dictionary.knows(half.toLowerCase()))) return { start, end, text: halves.join(' ') }
  const mended = written.replace(/(?<=\p{Ll})I|^I(?=o$)/gu, 'l')
  return mended !== written && isKnownAs(word, mended.toLowerCase(), dictionary) ? { start, end, text: mended } : null
}
