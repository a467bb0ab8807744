import type { VerseEnds } from '../rhyme/verse-ends.ts'
import type { Poem } from './forms.ts'

/** The retrogradatio cruciata: the place in the stanza before from which each verse takes its last word. */
const SOURCES = [5, 0, 4, 1, 3, 2]
const ENVOI = 3

export function sestina(ends: VerseEnds, start: number, limit: number): Poem | null {
  const turns = (at: number): boolean =>
    ends.count(0, 6, (place) => ends.weight(at + place, at - 6 + SOURCES[place]) > 0.5) >= 5
  const stanzas = [start]
  let end = start + 6
  for (; end + 6 <= limit && turns(end); end += 6) stanzas.push(end)
  if (stanzas.length < 3) return null
  const expected = stanzas.slice(1).flatMap((at) => SOURCES.map((source, place) => [at - 6 + source, at + place]))
  if (stanzas.length % 6 === 0 && end + ENVOI <= limit) {
    stanzas.push(end)
    end += ENVOI
  }
  return { form: 'sestina', start, end, stanzas, expected }
}
