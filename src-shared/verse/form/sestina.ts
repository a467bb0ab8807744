import type { VerseEnds } from '../rhyme/verse-ends.ts'
import type { Poem } from './forms.ts'
import { verdict } from './rule.ts'

/** The retrogradatio cruciata: the place in the stanza before from which each verse takes its last word. */
const SOURCES = [5, 0, 4, 1, 3, 2]
const ENVOI = 3

export function sestina(ends: VerseEnds, start: number, limit: number): Poem | null {
  const turns = (at: number): boolean =>
    ends.count(0, 6, (place) => ends.weight(at + place, at - 6 + SOURCES[place]) > 0.5) >= 5
  const stanzas = [start]
  let end = start + 6
  for (; end + 6 <= limit && turns(end); end += 6) stanzas.push(end)
  // One rhyme all through would turn in any order.
  if (stanzas.length < 3 || ends.count(start + 1, start + 6, (verse) => ends.hasPartner(verse, start, verse)) > 3)
    return null
  const expected = stanzas.slice(1).flatMap((at) => SOURCES.map((source, place) => [at - 6 + source, at + place]))
  const variety = stanzas.length >= 12 ? 'doppia' : undefined
  if ((stanzas.length % 6 === 0 && end + ENVOI <= limit) || end + ENVOI === limit) {
    stanzas.push(end)
    end += ENVOI
  }
  return {
    ...verdict({ form: 'sestina', variety, reason: 'form:sestina', confidence: 0.99 }),
    start,
    end,
    stanzas,
    expected,
  }
}

/** A whole poem on a few end words that turn in some other order, as Dante's "Amor, tu vedi ben". */
export function looseSestina(ends: VerseEnds, start: number, end: number): Poem | null {
  const size = end - start
  if (size < 30 || size > 80) return null
  const words = ends.lastWords.slice(start, end)
  const often = [...new Set(words)].filter((word) => words.filter((other) => other === word).length >= size / 10)
  if (often.length < 4 || words.filter((word) => often.includes(word)).length < 0.8 * size) return null
  const isDouble = size >= 60
  if (new Set(words.slice(0, 6)).size < 6 && !(isDouble && often.length === 5)) return null
  const length = isDouble && often.length < 6 ? 12 : 6
  const stanzas = Array.from({ length: Math.ceil(size / length) }, (_, stanza) => start + stanza * length)
  const naming = { variety: isDouble ? 'doppia' : undefined, reason: 'form:looseSestina', confidence: 0.85 } as const
  return { ...verdict({ form: 'sestina', ...naming }), start, end, stanzas, expected: [] }
}
