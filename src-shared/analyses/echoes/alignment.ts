// Weighs what two couplets have in common. The later poet's is the `text`, and the other the `source`.
import { endOfCouplet, versesAround, type Corpus } from './corpus.ts'
import type { Association } from './formulas.ts'
import { OPENS } from './layer.ts'
import { rarityIn } from './rarity.ts'
import { pairKey } from './seeds.ts'
import { WEIGHTS } from './weights.ts'

/** A word of the text and one of the source, as places in their corpora. */
export type Match = readonly [text: number, source: number]

export interface Alignment {
  score: number
  /** In the text's order. */
  matches: Match[]
  /** Those that end a verse in both, then the words nearby that rhyme with them in both. */
  rhymes: Match[]
}

/** Shared words that follow each other in both. */
interface Stretch {
  text: number
  source: number
  length: number
  weight: number
  /** Of the cheapest gap to a stretch that has been taken. */
  cost: number
}

/** No verse is so long. A paragraph that is taken for one must not cost its square. */
const LONGEST_COUPLET = 64
const RHYME_REACH = 4
/** So many words of grammar are an echo by themselves: `di qua, di là, di giù, di sù`. */
const LEAST_GRAMMAR = 6

const endingOf = (word: string): string => word.slice(/[aeiou]{2}$/.test(word) ? -2 : /[àèéìòù]$/.test(word) ? -1 : -3)

function countOpens({ opens }: Corpus, one: number, other: number, kind: number): number {
  let count = 0
  for (let at = Math.min(one, other) + 1; at <= Math.max(one, other); at++) if (opens[at] & kind) count++
  return count
}

export class Aligner {
  readonly #text: Corpus
  readonly #source: Corpus
  readonly #association: Association
  readonly #rarityOf: ReturnType<typeof rarityIn>
  /** For each of a corpus's words, once it is known. */
  readonly #rarities: [text: Float32Array, source: Float32Array]

  constructor(text: Corpus, source: Corpus, association: Association) {
    this.#text = text
    this.#source = source
    this.#association = association
    this.#rarityOf = rarityIn([text, source])
    this.#rarities = [new Float32Array(text.words.length), new Float32Array(source.words.length)]
  }

  /** Of the couplets that begin at two verses. Null if they share a single word, or only a few of grammar. */
  align(verse: number, sourceVerse: number): Alignment | null {
    const { matches, cost } = this.#chain(this.#stretches(verse, sourceVerse))
    const { ids, isContent, families } = this.#text
    const taken: number[] = []
    let score = -cost
    for (const [at, other] of matches) {
      const family = families[ids[at]]
      if (!isContent[ids[at]]) score += this.#weight(at, other)
      else if (taken.includes(family)) score += WEIGHTS.repeated
      else {
        let association = 0
        for (const earlier of taken) association = Math.max(association, this.#association(pairKey(earlier, family)))
        score += this.#weight(at, other) - WEIGHTS.formula * association
        taken.push(family)
      }
    }
    if (taken.length === 0 && matches.length < LEAST_GRAMMAR) return null
    const rhymes = matches.filter(
      ([at, other]) => isContent[ids[at]] && this.#text.opens[at + 1] & this.#source.opens[other + 1] & OPENS.verse,
    )
    score += WEIGHTS.inRhyme * rhymes.length
    for (const match of [...rhymes]) {
      for (const partner of this.#partnersOf(match, verse, sourceVerse)) {
        if (taken.includes(families[ids[partner[0]]])) continue
        taken.push(families[ids[partner[0]]])
        score += WEIGHTS.rhymePartner * this.#rarity(0, ids[partner[0]])
        rhymes.push(partner)
      }
    }
    return matches.length > 1 || rhymes.length > 1 ? { score, matches, rhymes } : null
  }

  #rarity(side: 0 | 1, id: number): number {
    return (this.#rarities[side][id] ||= Math.fround(
      this.#rarityOf((side === 0 ? this.#text : this.#source).words[id]),
    ))
  }

  #weight(at: number, other: number): number {
    const [id, otherId] = [this.#text.ids[at], this.#source.ids[other]]
    const [word, otherWord, rarity] = [this.#text.words[id], this.#source.words[otherId], this.#rarity(0, id)]
    if (!word.isContent) return WEIGHTS.grammar * rarity
    if (word.normal === otherWord.normal) return rarity - WEIGHTS.lemma + WEIGHTS.sameForm
    if (word.lemma === otherWord.lemma) return rarity - WEIGHTS.lemma
    return Math.min(rarity, this.#rarity(1, otherId)) - WEIGHTS.lemma - WEIGHTS.cognate
  }

  #stretches(verse: number, sourceVerse: number): Stretch[] {
    const { ids, families, verses } = this.#text
    const { ids: otherIds, families: otherFamilies, verses: otherVerses } = this.#source
    const from = verses[verse]
    const otherFrom = otherVerses[sourceVerse]
    const to = Math.min(endOfCouplet(this.#text, verse), from + LONGEST_COUPLET)
    const otherTo = Math.min(endOfCouplet(this.#source, sourceVerse), otherFrom + LONGEST_COUPLET)
    const stretches: Stretch[] = []
    for (let text = from; text < to; text++) {
      const family = families[ids[text]]
      for (let source = otherFrom; source < otherTo; source++) {
        if (otherFamilies[otherIds[source]] !== family) continue
        if (text > from && source > otherFrom && families[ids[text - 1]] === otherFamilies[otherIds[source - 1]])
          continue
        let length = 0
        let weight = 0
        do weight += this.#weight(text + length, source + length++)
        while (
          text + length < to &&
          source + length < otherTo &&
          families[ids[text + length]] === otherFamilies[otherIds[source + length]]
        )
        stretches.push({ text, source, length, weight, cost: Infinity })
      }
    }
    return stretches
  }

  /** Takes the heaviest stretch, and then each that is worth more than the gap to it. No word is matched twice. */
  #chain(stretches: Stretch[]): { matches: Match[]; cost: number } {
    const matches: Match[] = []
    let cost = 0
    let next: Stretch | undefined
    for (const stretch of stretches) if (!next || stretch.weight > next.weight) next = stretch
    while (next) {
      const taken: Stretch = next
      for (let at = 0; at < taken.length; at++) matches.push([taken.text + at, taken.source + at])
      next = undefined
      let best = 0
      for (const stretch of stretches) {
        if (stretch.weight <= WEIGHTS.gap) continue
        const gap = this.#gapCost(taken, stretch)
        if (gap === Infinity) stretch.weight = 0
        stretch.cost = Math.min(stretch.cost, gap)
        if (stretch.weight - stretch.cost > best) best = (next = stretch).weight - stretch.cost
      }
      cost += next?.cost ?? 0
    }
    return { matches: matches.sort((a, b) => a[0] - b[0]), cost }
  }

  /** Infinite for two that overlap. */
  #gapCost(one: Stretch, other: Stretch): number {
    const isAfter = other.text > one.text
    const isAfterInSource = other.source > one.source
    const from = isAfter ? one.text + one.length - 1 : other.text + other.length - 1
    const to = isAfter ? other.text : one.text
    const sourceFrom = isAfterInSource ? one.source + one.length - 1 : other.source + other.length - 1
    const sourceTo = isAfterInSource ? other.source : one.source
    if (to <= from || sourceTo <= sourceFrom) return Infinity
    const over = (kind: number): number =>
      countOpens(this.#text, from, to, kind) + countOpens(this.#source, sourceFrom, sourceTo, kind)
    return (
      WEIGHTS.gap +
      Math.log2((to - from) * (sourceTo - sourceFrom)) +
      (isAfter === isAfterInSource ? 0 : WEIGHTS.reversed) +
      WEIGHTS.overSentence * over(OPENS.sentence) +
      WEIGHTS.overVerse * over(OPENS.verse)
    )
  }

  /** Rhyme is told here by the last letters, since no verse has been scanned. */
  #partnersOf([at, other]: Match, verse: number, sourceVerse: number): Match[] {
    const [text, source] = [this.#text, this.#source]
    const [own, others] = [versesAround(text, verse, RHYME_REACH), versesAround(source, sourceVerse, RHYME_REACH)]
    const rhymes = ({ words, ids }: Corpus, one: number, two: number): boolean =>
      one !== two && endingOf(words[ids[one]].normal) === endingOf(words[ids[two]].normal)
    const partners: Match[] = []
    for (let line = own.from; line < own.to; line++) {
      const last = text.verses[line + 1] - 1
      for (let otherLine = others.from; text.isContent[text.ids[last]] && otherLine < others.to; otherLine++) {
        const otherLast = source.verses[otherLine + 1] - 1
        if (text.families[text.ids[last]] !== source.families[source.ids[otherLast]]) continue
        if (rhymes(text, at, last) && rhymes(source, other, otherLast)) partners.push([last, otherLast])
      }
    }
    return partners
  }
}
