import type { ScannedVerse } from '../verse/poem.ts'
import type { Layer } from './layer.ts'

/** Each verse's reading, rhyme and form. Any selection may need it, so the scanner is loaded only when one does. */
export const scansion: Layer<ScannedVerse[]> = {
  name: 'scansion',
  version: 2,
  needs: ['corrections'],
  async open(_, corrections) {
    const { syllabifierFor } = await import('../syllables/syllabifier-cache.ts')
    const { readPoem } = await import('../verse/poem.ts')
    return (unit) => {
      const verses = readPoem(syllabifierFor(corrections).scan(unit.text, unit), unit.lines)
      for (const verse of verses) verse.line += unit.before?.verses ?? 0
      return verses.filter(({ parts }) => !unit.lines[parts[0]].excluded)
    }
  },
}
