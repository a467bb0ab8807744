// The labelled verses in ../shared/data/gold.
import { readFileSync } from 'node:fs'
import type { Line, TextDocument } from '../src-shared/text/document.ts'
import { sharedData } from './shared-data.ts'

/** Cantos I to XXIV of the Inferno have this many verses. The rest is never tuned on. */
export const TUNING_VERSES = 3282

export interface StressLabel {
  text: string
  stresses: number[]
}

export function stressLabels(poem: 'inferno' | 'petrarca'): StressLabel[] {
  const rows = readFileSync(sharedData('gold', `${poem}-stresses.tsv`), 'utf8').split(/\r?\n/)
  return rows
    .filter((row) => row.includes('\t'))
    .map((row) => row.split('\t'))
    .map(([text, positions]) => ({ text: text.trim(), stresses: (positions.match(/\d+/g) ?? []).map(Number) }))
}

/** Each verse of the Inferno as its syllables. */
export function syllableLabels(): string[][] {
  const rows = readFileSync(sharedData('gold', 'inferno-syllables.txt'), 'utf8').split(/\r?\n/)
  return rows
    .filter((row) => row.includes('|'))
    .map((row) =>
      row
        .replace(/^\s*\d+/, '')
        .trim()
        .split('|'),
    )
    .map(([opening, first, ...rest]) => [opening + first, ...rest])
}

export function withoutDiereses(text: string): string {
  return text.normalize('NFD').replaceAll('\u0308', '').normalize('NFC')
}

/** A bare list of verses as one section. */
export function asPoem(verses: readonly string[]): TextDocument {
  let start = 0
  const lines = verses.map((verse, index): Line => {
    const line: Line = { kind: 'verse', start, end: start + verse.length, opensBlock: index === 0 }
    start = line.end + 1
    return line
  })
  return { text: verses.join('\n'), sections: [{ title: null, lines }] }
}
