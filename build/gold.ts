// The labelled verses in ../shared/data/gold.
import { readdirSync, readFileSync } from 'node:fs'
import type { Line, TextDocument } from '../src-shared/text/document.ts'
import { sharedData } from './shared-data.ts'

/** Cantos I to XXIV of the Inferno have this many verses. The rest is never tuned on. */
export const TUNING_VERSES = 3282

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

/** A poem of the Archivio Metrico Italiano. The lists have an entry for each verse. */
export interface LabelledPoem {
  /** The file that it is in. Each was labelled by its own scholars. */
  set: string
  /** The Sicilians count as one. */
  poet: string
  /** As it stands in its file. */
  row: string
  id: string
  verses: string[]
  metres: (number | null)[]
  stresses: (number[] | null)[]
}

export function labelledPoems(): LabelledPoem[] {
  const files = readdirSync(sharedData('gold', 'ami')).filter((name) => name.endsWith('.jsonl'))
  return files.sort().flatMap((file) => {
    const set = file.replace('.jsonl', '')
    const rows = readFileSync(sharedData('gold', 'ami', file), 'utf8').split(/\r?\n/)
    return rows.filter(Boolean).map((row) => {
      const { id, text, metres, stresses } = JSON.parse(row) as LabelledPoem & { text: string }
      return { set, poet: set.split('-')[0], row, id, verses: text.split('\n'), metres, stresses }
    })
  })
}
