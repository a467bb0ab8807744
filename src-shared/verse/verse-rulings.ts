// The corrections above the vowel: those of whole verses and of poems.
import { lettersOf, namesIn } from './anchors.ts'
import { caesuraPlaces, typeWithCaesura } from './caesura-places.ts'
import type { Correction, PoemAnchor } from './correction.ts'
import type { Ruled, Scansion } from './scansion.ts'

const KINDS: readonly Correction['action'][] = ['metre', 'caesura', 'rhyme', 'checked', 'form', 'expect']

export class VerseRulings {
  readonly #corrections: readonly Correction[]
  readonly #keys: readonly string[]

  constructor(corrections: readonly Correction[]) {
    this.#corrections = corrections.filter(({ action }) => KINDS.includes(action))
    this.#keys = this.#corrections.map(({ words }) => lettersOf(words))
  }

  /** What is ruled of each of a section's verses. Most have no entry. */
  on(texts: () => readonly string[]): (Ruled | undefined)[] {
    const ruled: (Ruled | undefined)[] = []
    if (this.#corrections.length === 0) return ruled
    const places = new Map<string, number[]>()
    for (const [index, text] of texts().entries()) {
      const letters = namesIn(text).join('')
      if (!places.get(letters)?.push(index)) places.set(letters, [index])
    }
    const rule = (index: number, more: Ruled): void => void (ruled[index] = { ...ruled[index], ...more })
    for (const [order, correction] of this.#corrections.entries()) {
      for (const index of places.get(this.#keys[order]) ?? []) {
        if (correction.scope !== 'poem') {
          rule(index, ruledBy(correction))
          continue
        }
        const end = endOf(correction, index, places)
        if (end === null) continue
        rule(index, { opensPoem: true })
        if (correction.action === 'form') rule(index, { poem: { form: correction.form, verses: end - index, order } })
        else for (let verse = index; verse < end; verse++) rule(verse, { expected: correction.metres })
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

/** Just after the last verse of the poem that starts here. Null if this is another poem with the same first verse. */
function endOf({ last, verses }: PoemAnchor, start: number, places: ReadonlyMap<string, number[]>): number | null {
  const miss = (end: number): number => Math.abs(end - start - verses)
  const ends = (places.get(lettersOf(last)) ?? []).map((index) => index + 1)
  // Rulings on the layout may have added or taken a few verses, but a refrain said again opens no second poem.
  const near = ends.filter((end) => end > start && miss(end) <= verses / 4)
  return near.sort((a, b) => miss(a) - miss(b)).at(0) ?? null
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
