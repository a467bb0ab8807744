import { syllabifierFor } from '../syllables/syllabifier-cache.ts'
import { readPoem, type ScannedVerse } from '../verse/poem.ts'
import type { Layer } from './layer.ts'

/** Each verse's reading, rhyme and form. */
export const scansion: Layer<ScannedVerse[]> = {
  name: 'scansion',
  version: 1,
  needs: ['corrections'],
  open: (_, corrections) => (unit) => {
    const verses = readPoem(syllabifierFor(corrections).scan(unit.text, unit))
    for (const verse of verses) verse.line += unit.before?.verses ?? 0
    return verses.filter(({ parts }) => !unit.lines[parts[0]].excluded)
  },
}
