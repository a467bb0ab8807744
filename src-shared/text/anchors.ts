// Finding a word again after its file has been edited. A verse may recur word for word, so its words are not enough.
import { straighten } from './apostrophes.ts'
import { APOSTROPHES } from './characters.ts'
import { refsOf } from './citing.ts'
import type { Section } from './document.ts'

/** Letters on either side, across lines: about two verses. */
const SURROUNDING_LETTERS = 60
/** Characters that are sure to hold them. */
const REACH = 300

export interface Passage extends Pick<Section, 'path' | 'lines'> {
  position: number
  text: string
}

/** Where a word last stood, and how many others it could be taken for there. */
export interface Setting {
  /** Null in a text that had no places. */
  ref: string | null
  above: string
  below: string
  /** Those with the same words beside them in the line, itself included. */
  twins: number
  /** Those of them that had the same surroundings too, and its own index among these. */
  doubles: number
  rank: number
}

export interface Anchor {
  found: string
  /** Its neighbours within the line. */
  preceding: string
  following: string
  /** Its passage's, and its offset there, when it was chosen. */
  position: number
  start: number
  setting: Setting | null
}

export interface Occurrence<In> extends Pick<Setting, 'above' | 'below'> {
  passage: In
  line: number
  start: number
  /** As it is typed there. */
  found: string
}

const lettersOf = (text: string): string => text.normalize('NFKD').replace(/\P{L}/gu, '').toLowerCase()

/** An accent counts, since it may be what was corrected. How it is typed does not. */
function patternOf(word: string): RegExp {
  const escaped = (text: string): string => text.replace(/[^]/gu, (one) => `\\u{${one.codePointAt(0)!.toString(16)}}`)
  const pieces = (straighten(word).match(/\s+|\P{M}\p{M}*|\p{M}/gu) ?? []).map((piece) => {
    if (piece === "'") return `[${APOSTROPHES}]`
    if (piece.trim() === '') return '\\s+'
    return `(?:${[...new Set([piece, piece.normalize('NFC'), piece.normalize('NFD')])].map(escaped).join('|')})`
  })
  return new RegExp(`${pieces.join('')}(?![\\p{L}\\p{M}])`, 'gu')
}

const only = <Item>(items: Item[]): Item | null => (items.length === 1 ? items[0] : null)

/** Over the passages of one file, in order. */
export class AnchorFinder<In extends Passage> {
  readonly #passages: readonly In[]
  readonly #occurrences = new Map<string, Occurrence<In>[]>()
  readonly #refs = new Map<In, (line: number) => string>()

  constructor(passages: readonly In[]) {
    this.#passages = passages
  }

  /** Null unless it is certain. */
  find(anchor: Anchor): Occurrence<In> | null {
    const { setting } = anchor
    const twins = this.#twinsOf(anchor)
    const isUnmoved = ({ passage, start }: Occurrence<In>): boolean =>
      passage.position === anchor.position && start === anchor.start
    if (!setting) return twins.find(isUnmoved) ?? only(twins)

    const isInPlace = (one: Occurrence<In>): boolean => this.#refOf(one) === setting.ref
    const doubles = twins.filter(({ above, below }) => above === setting.above && below === setting.below)
    if (doubles.length === setting.doubles) {
      const one = doubles[setting.rank]
      return isInPlace(one) || !doubles.some(isInPlace) ? one : null
    }
    if (doubles.length > 0) return only(doubles.filter(isInPlace))
    // The text around it has been edited, and perhaps its own line.
    const isHalfSame = ({ above, below }: Occurrence<In>): boolean => above === setting.above || below === setting.below
    if (twins.length === setting.twins && twins.length === 1) return twins[0]
    const inPlace = only(this.#occurrencesOf(anchor.found).filter(isInPlace))
    if (!inPlace || twins.length > setting.twins) return null
    const isAlone = setting.twins === 1 && isHalfSame(inPlace)
    return isAlone || (twins.length === setting.twins && twins.includes(inPlace)) ? inPlace : null
  }

  /** What to keep of a word that stands at `start` in `passage`. */
  settingOf(anchor: Anchor, passage: In, start: number): Setting | null {
    const own = this.#occurrencesOf(anchor.found).find((one) => one.passage === passage && one.start === start)
    if (!own) return null
    const { above, below } = own
    const twins = this.#twinsOf(anchor)
    const doubles = twins.filter((one) => one.above === above && one.below === below)
    if (!doubles.includes(own)) return null
    return {
      ref: this.#refOf(own),
      above,
      below,
      twins: twins.length,
      doubles: doubles.length,
      rank: doubles.indexOf(own),
    }
  }

  #twinsOf({ found, preceding, following }: Anchor): Occurrence<In>[] {
    const [before, after] = [lettersOf(preceding), lettersOf(following)]
    return this.#occurrencesOf(found).filter(({ above, below }) => above.endsWith(before) && below.startsWith(after))
  }

  #refOf({ passage, line }: Occurrence<In>): string | null {
    if (!passage.path) return null
    if (!this.#refs.has(passage)) this.#refs.set(passage, refsOf(passage))
    return this.#refs.get(passage)!(line)
  }

  #occurrencesOf(word: string): Occurrence<In>[] {
    if (this.#occurrences.has(word)) return this.#occurrences.get(word)!
    const [pattern, occurrences] = [patternOf(word), [] as Occurrence<In>[]]
    for (const passage of this.#passages) {
      const { text, lines } = passage
      for (const { 0: found, index: start } of text.matchAll(pattern)) {
        if (/[\p{L}\p{M}]/u.test(text[start - 1] ?? '')) continue
        const end = start + found.length
        const line = lines.findIndex((one) => one.start <= start && end <= one.end)
        if (line < 0) continue
        const above = lettersOf(text.slice(Math.max(0, start - REACH), start)).slice(-SURROUNDING_LETTERS)
        const below = lettersOf(text.slice(end, end + REACH)).slice(0, SURROUNDING_LETTERS)
        occurrences.push({ passage, line, start, found, above, below })
      }
    }
    this.#occurrences.set(word, occurrences)
    return occurrences
  }
}

/** Characters on either side of a word, within the printed line. */
const NEIGHBOURS = 24

export function neighboursOf(text: string, start: number, end: number): Pick<Anchor, 'preceding' | 'following'> {
  return {
    preceding: text.slice(Math.max(0, start - NEIGHBOURS), start).replace(/^(?:.*[\r\n]|[\udc00-\udfff])/s, ''),
    following: text.slice(end, end + NEIGHBOURS).replace(/(?:[\r\n].*|[\ud800-\udbff])$/s, ''),
  }
}
