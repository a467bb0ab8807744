// An index of what corrections hold on to, so that the units which one bears on are found without reading the others.
import { isText } from '../text/document.ts'
import { HASH_START, hashStep } from '../text/intern-table.ts'
import { lettersOf, namesIn, passagesOf } from '../verse/anchors.ts'
import type { Correction, Topic } from '../verse/correction.ts'
import { formName } from '../verse/form-name.ts'
import { groupVerses, verseText } from '../verse/verse-reader.ts'
import { entryMaker, rowsOf, type Index, type Postings } from './postings.ts'

/** Four characters. A unit that has another verse with the same key is only read in vain. */
const VERSE_KEYS = 36 ** 4

function verseKey(names: readonly string[]): string {
  let hash = HASH_START
  for (const name of names) for (let at = 0; at < name.length; at++) hash = hashStep(hash, name.charCodeAt(at))
  return `#${((hash >>> 0) % VERSE_KEYS).toString(36)}`
}

/** Lemma corrections go by the words as they are written, and all others by the words that the scanner reads. */
export type Reading = 'spoken' | 'written'

export const readingOf = (topic: Topic): Reading => (topic === 'lemma corrections' ? 'written' : 'spoken')

/** As `bearingFinder` reads a unit, which is one row. Its keys are its words, and a hash of each verse's letters. */
export const anchors: Index<Reading> = {
  name: 'anchors',
  version: 1,
  needs: [],
  stored: true,
  isIndex: true,
  open(reading) {
    const entries = entryMaker()
    return (unit) => {
      const [{ text, lines }, keys] = [unit, new Set<string>()]
      for (const parts of reading === 'spoken' ? groupVerses(unit, isText) : []) {
        const names = namesIn(verseText(text, lines, parts))
        for (const name of names) keys.add(name)
        keys.add(verseKey(names))
      }
      for (const passage of reading === 'written' ? passagesOf(text, unit) : []) {
        for (const { key } of passage) keys.add(formName(key))
        keys.add(verseKey(passage.map(({ name }) => name)))
      }
      return entries([[...keys]])
    }
  },
}

/** The ways in which a unit can hold a correction's words, each as the keys that it then has. A word may stand as two. */
function waysOf({ scope, words }: Correction): string[][] {
  const letters = lettersOf(words)
  if (scope !== 'word') return [[verseKey([letters])]]
  return Array.from({ length: letters.length }, (_, at) =>
    at === 0 ? [letters] : [letters.slice(0, at), letters.slice(at)],
  )
}

export function anchorKeys(corrections: readonly Correction[]): string[] {
  return [...new Set(corrections.flatMap(waysOf).flat())]
}

/** Gives the units that may hold the words of any of the corrections. No other does. */
export function mayHold(corrections: readonly Correction[]): (postings: Postings) => number[] {
  const followers = new Map<string, string[]>()
  for (const [first, second = first] of corrections.flatMap(waysOf))
    if (!followers.get(first)?.push(second)) followers.set(first, [second])
  return (postings) => {
    const holders = new Map(postings.keys.map((key, at) => [key, new Set(rowsOf(postings, at))]))
    const rows = [...holders].flatMap(([key, own]) =>
      (followers.get(key) ?? []).flatMap((second) => [...(holders.get(second) ?? [])].filter((row) => own.has(row))),
    )
    return [...new Set(rows)].map((row) => postings.units[row])
  }
}
