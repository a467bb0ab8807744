// The corrections above the vowel: those of whole verses and of poems.
import type { Span } from '../text/document.ts'
import { lettersOf, namesIn } from './anchors.ts'
import { caesuraPlaces, typeWithCaesura } from './caesura-places.ts'
import type { Correction, PoemAnchor } from './correction.ts'
import type { Ruled, Scansion } from './scansion.ts'

const KINDS: readonly Correction['action'][] = ['metre', 'caesura', 'rhyme', 'checked', 'form', 'expect']

export class VerseRulings {
  readonly #byLetters = new Map<string, { order: number; correction: Correction }[]>()

  constructor(corrections: readonly Correction[]) {
    for (const [order, correction] of corrections.entries()) {
      if (!KINDS.includes(correction.action)) continue
      const [key, entry] = [lettersOf(correction.words), { order, correction }]
      if (!this.#byLetters.get(key)?.push(entry)) this.#byLetters.set(key, [entry])
    }
  }

  /** What is ruled of each of a section's verses. Most have no entry. */
  on(texts: () => readonly string[]): (Ruled | undefined)[] {
    const ruled: (Ruled | undefined)[] = []
    if (this.#byLetters.size === 0) return ruled
    const places = new Map<string, number[]>()
    for (const [index, text] of texts().entries()) {
      const letters = namesIn(text).join('')
      if (!places.get(letters)?.push(index)) places.set(letters, [index])
    }
    const rule = (index: number, more: Ruled): void => void (ruled[index] = { ...ruled[index], ...more })
    const bearing = [...places.keys()].flatMap((letters) => this.#byLetters.get(letters) ?? [])
    for (const { order, correction } of bearing.sort((a, b) => a.order - b.order)) {
      if (correction.scope !== 'poem') {
        for (const index of places.get(lettersOf(correction.words))!) rule(index, ruledBy(correction))
        continue
      }
      for (const { start, end } of poemsAt(correction, places)) {
        rule(start, { opensPoem: true })
        if (correction.action === 'form') rule(start, { poem: { form: correction.form, verses: end - start, order } })
        else if (correction.action === 'expect')
          for (let verse = start; verse < end; verse++) rule(verse, { expected: correction.metres })
      }
    }
    return ruled
  }
}

function ruledBy(correction: Correction): Ruled {
  switch (correction.action) {
    case 'metre':
      return { metre: correction.metre }
    case 'caesura':
      return { caesura: correction.at && lettersOf(correction.words.slice(0, correction.at)).length }
    case 'rhyme':
      return { rhyme: correction.letter }
    case 'checked':
      return { checked: correction.stresses ?? true }
    default:
      return {}
  }
}

/**
 * The runs of verses that begin and end as the poem does. Rulings on the layout may have added or taken a few verses, so
 * the nearest in length is taken. A refrain said again inside the poem opens no second one.
 */
function poemsAt({ words, last, verses }: PoemAnchor, places: ReadonlyMap<string, number[]>): Span[] {
  const miss = ({ start, end }: Span): number => Math.abs(end - start - verses)
  const [starts, lasts] = [words, last].map((verse) => places.get(lettersOf(verse)) ?? [])
  const near = starts.flatMap((start) =>
    lasts.map((index) => ({ start, end: index + 1 })).filter((run) => miss(run) <= verses / 4),
  )
  const least = near.reduce((best, run) => Math.min(best, miss(run)), Infinity)
  const poems: Span[] = []
  for (const run of near) if (miss(run) === least && run.start >= (poems.at(-1)?.end ?? 0)) poems.push(run)
  return poems
}

/** Applies the caesura and the mark, and leaves the rest for `readPoem`. The metre was obeyed in the search. */
export function obey<Verse extends Scansion>(verse: Verse, ruled: Ruled | undefined): Verse {
  if (!ruled) return verse
  const { metre, caesura, rhyme, checked, opensPoem } = ruled
  verse.ruled = ruled
  verse.corrected ||= [metre, caesura, rhyme, opensPoem].some((value) => value !== undefined)
  verse.checked = checked === true || checked?.join() === verse.stresses.join()
  const place = caesura ? caesuraPlaces(verse).find(({ letters }) => letters === caesura) : undefined
  if (caesura === null) verse.caesura = null
  if (place) Object.assign(verse, { caesura: place.after, type: typeWithCaesura(verse, place.after) })
  return verse
}
