// Words that come back. The more of them there are, and the fuller, the further apart they may stand.
import { isFullWord, type PoemWord, type SoundFigure, type WordedVerse } from './figure.ts'

type Verses = readonly WordedVerse[]

/** In verses: how far a phrase is heard that has one full word, or two words, or three. */
const REACH = [0, 1, 2, 8]
/** Grammatical words alone must open this many verses running. */
const GRAMMATICAL_RUN = 3
/** So many conjunctions make a polysyndeton, with at most so many words between one and the next. */
const CHAINS = [
  { conjunctions: 4, gap: 4 },
  { conjunctions: 3, gap: 2 },
]
const CONJUNCTIONS: Readonly<Record<string, string>> = { e: 'e', et: 'e', ed: 'e', o: 'o', od: 'o', ne: 'né' }

function conjunctionOf({ letters, pos }: PoemWord): string | null {
  return pos === 'CCONJ' && Object.hasOwn(CONJUNCTIONS, letters) ? CONJUNCTIONS[letters] : null
}

function sharedLength(a: readonly PoemWord[], b: readonly PoemWord[]): number {
  let length = 0
  while (length < a.length && length < b.length && isSame(a[length], b[length])) length++
  return length
}

function isSame(a: PoemWord, b: PoemWord): boolean {
  return a.normal === b.normal && (a.lemma === b.lemma || !isFullWord(a) || a.letters === b.letters)
}

/** `edges` are each verse's words, from the end at which they are compared. */
function repeatedEdges(verses: Verses, edges: readonly PoemWord[][], isOpening: boolean): PoemWord[][][] {
  const places: number[] = []
  for (const [at, { stanza }] of verses.entries())
    places.push(verses[at - 1]?.stanza === stanza ? places[at - 1] + 1 : 0)
  function isHeard(phrase: readonly PoemWord[], from: number, to: number): boolean {
    const weight = Math.min(3, phrase.filter((word) => conjunctionOf(word) === null).length)
    if (!phrase.some(isFullWord)) return weight === 3 && to - from <= REACH[2]
    // The same place in a stanza brings them nearer.
    const isParallel = isOpening && places[from] === places[to] && (weight > 1 || places[to] === 0)
    return to - from <= REACH[weight] || (isParallel && verses[to].stanza - verses[from].stanza <= weight)
  }
  const [found, taken] = [[] as PoemWord[][][], new Set<number>()]
  for (const [first, words] of edges.entries()) {
    if (taken.has(first) || words.length === 0) continue
    const chain = [first]
    let length = Infinity
    for (let next = first + 1; next < edges.length && next - chain.at(-1)! <= 5 * REACH[3]; next++) {
      const shared = Math.min(length, sharedLength(words, edges[next]))
      if (shared === 0 || taken.has(next) || !isHeard(words.slice(0, shared), chain.at(-1)!, next)) continue
      chain.push(next)
      length = shared
    }
    if (chain.length === 1 && isOpening && conjunctionOf(words[0]) === null && words[0].pos !== 'DET') {
      while (sharedLength(words, edges[first + chain.length] ?? []) > 0) chain.push(first + chain.length)
      if (chain.length < GRAMMATICAL_RUN) continue
      length = Math.min(...chain.map((at) => sharedLength(words, edges[at])))
    }
    if (chain.length === 1) continue
    for (const at of chain) taken.add(at)
    found.push(chain.map((at) => edges[at].slice(0, length)))
  }
  return found
}

function anaphoras(verses: Verses): SoundFigure[] {
  const openings = verses.map(({ words }) => words)
  return repeatedEdges(verses, openings, true).map((members) => ({ name: 'anaphora', members, doubtful: false }))
}

/** A sestina's end words come back by rule, and one word in two senses is an equivocal rhyme. */
function epiphoras(verses: Verses): SoundFigure[] {
  const ends = verses.map(({ words, form }) => (form === 'sestina' ? [] : words.toReversed()))
  return repeatedEdges(verses, ends, false)
    .filter((members) => members.every(([{ lemma }]) => lemma === members[0][0].lemma))
    .map((members) => ({
      name: 'epiphora',
      members: members.map((words) => words.toReversed()),
      doubtful: members.length === 2 && members[0].length === 1,
    }))
}

/** A verse's last words open the next, perhaps after a grammatical word or two. */
function anadiploses(verses: Verses): SoundFigure[] {
  return verses.slice(1).flatMap(({ words: next }, at) => {
    const { words } = verses[at]
    const opening = next.findIndex(isFullWord)
    if (opening < 0 || opening > 2) return []
    for (let length = Math.min(3, words.length - 1); length > 0; length--) {
      const [end, start] = [words.slice(-length), next.slice(opening, opening + length)]
      if (sharedLength(end, start) === length) return { name: 'anadiplosis', members: [end, start], doubtful: false }
    }
    return []
  })
}

/** One word in two inflections in a verse, or three times in two verses. An adjective may merely agree with its nouns. */
function polyptotons(verses: Verses): SoundFigure[] {
  const inflects = (word: PoemWord): boolean => isFullWord(word) && word.inflection !== ''
  const taken = new Set<PoemWord>()
  return verses.flatMap(({ words, stanza }, at) => {
    const near = [...words, ...(verses[at + 1]?.stanza === stanza ? verses[at + 1].words : [])].filter(inflects)
    return words.filter(inflects).flatMap((word) => {
      const kin = near.filter((other) => other.lemma === word.lemma && other.pos === word.pos && !taken.has(other))
      const differs = (other: PoemWord): boolean =>
        other.inflection !== word.inflection && other.normal !== word.normal && !isShortened(word, other)
      if (!kin.includes(word) || !kin.some(differs)) return []
      const isInOneVerse = kin.some((other) => other.verse === at && differs(other))
      if (!isInOneVerse && kin.length < 3) return []
      for (const other of kin) taken.add(other)
      const doubtful = !isInOneVerse || word.pos === 'ADJ'
      return { name: 'polyptoton', members: kin.map((other) => [other]), doubtful }
    })
  })
}

/** `fior` may be `fiore` or `fiori`. */
function isShortened({ letters: a }: PoemWord, { letters: b }: PoemWord): boolean {
  return a === b || a === b.slice(0, -1) || b === a.slice(0, -1)
}

/** Its members run from each conjunction to the next, and the last to a pause or the verse's end. */
function polysyndetons(verses: Verses): SoundFigure[] {
  const words = verses.flatMap((verse) => verse.words)
  const signsAfter = (at: number): string => {
    const [{ verse, end }, next] = [words[at], words.at(at + 1)]
    return verses[verse].text.slice(end, next?.verse === verse ? next.start : undefined)
  }
  const endsSentence = (at: number): boolean => /[.!?]/.test(signsAfter(at))
  function chainFrom(first: number, gap: number): number[] {
    const chain = [first]
    for (let at = first + 1; at < words.length && at - chain.at(-1)! <= gap + 1 && !endsSentence(at - 1); at++)
      if (conjunctionOf(words[at]) === conjunctionOf(words[first]) && at > chain.at(-1)! + 1) chain.push(at)
    return chain
  }
  const found: SoundFigure[] = []
  for (let at = 0; at < words.length; at++) {
    if (conjunctionOf(words[at]) === null) continue
    const chain = CHAINS.map(({ gap }) => chainFrom(at, gap)).find(
      ({ length }, row) => length >= CHAINS[row].conjunctions,
    )
    if (!chain) continue
    let end = chain.at(-1)! + 1
    const goesOn = (): boolean => words[end].verse === words[end - 1].verse || !isFullWord(words[end - 1])
    while (end < words.length && !/[,;:.!?]/.test(signsAfter(end - 1)) && goesOn()) end++
    const members = chain.map((from, place) => words.slice(from, chain[place + 1] ?? end))
    found.push({ name: 'polysyndeton', members, doubtful: false })
    at = chain.at(-1)!
  }
  return found
}

export function repetitionsIn(verses: Verses): SoundFigure[] {
  return [anaphoras, epiphoras, anadiploses, polyptotons, polysyndetons].flatMap((find) => find(verses))
}
