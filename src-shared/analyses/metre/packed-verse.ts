// A verse's row. It is one string, so that a page of a hundred verses from as many cantos unpacks only those hundred.
import type { IndexedVerse } from './verse-index.ts'

const FIELDS = [
  ...['line', 'start', 'end', 'ref', 'text', 'lengths', 'stresses', 'rhymeKey', 'rhymeWord'],
  ...['metreName', 'type', 'ending', 'form', 'flags', 'reason', 'foreign'],
] as const satisfies readonly (keyof IndexedVerse)[]

type Spans = Pick<IndexedVerse, 'lastWord' | 'figures'>

export function packVerse(verse: IndexedVerse): string {
  const { lastWord, figures } = verse
  const row: unknown[] = [
    lastWord && [lastWord.start, lastWord.end],
    figures.map(({ name, start, end }) => [name, start, end]),
  ]
  for (const field of FIELDS) row.push(verse[field])
  return JSON.stringify(row)
}

export function unpackVerse(packed: string): IndexedVerse {
  const [last, figures, ...values] = JSON.parse(packed)
  const verse = {
    lastWord: last && { start: last[0], end: last[1] },
    figures: figures.map(([name, start, end]: unknown[]) => ({ name, start, end })),
  } as Spans & Pick<IndexedVerse, (typeof FIELDS)[number]>
  FIELDS.forEach((field, at) => (verse[field] = values[at] as never))
  // The type check fails here if a field is not packed.
  return verse
}
