// The verses of a selection, as one row of words.
import { grown } from '../../numbers.ts'
import type { UnitHead } from '../../text/unit.ts'
import type { Run } from '../run.ts'
import { bisect } from '../vocabulary/word-index.ts'
import { OPENS, verseWords, type VerseTexts, type VerseWords } from './layer.ts'
import type { EchoWord } from './words.ts'

export interface CorpusUnit extends VerseTexts {
  unit: UnitHead
  /** Its verses among the corpus's, `to` excluded. */
  from: number
  to: number
}

export interface Corpus {
  words: EchoWord[]
  /** For each of `words`. */
  families: Int32Array
  isContent: Uint8Array
  /** For each word of the text, its place in `words`. */
  ids: Uint32Array
  /** One more than `ids`: a run opens after the last. */
  opens: Uint8Array
  /** Where each verse begins in `ids`, and last where they end. */
  verses: Uint32Array
  /** Those that have verses. */
  units: CorpusUnit[]
  lemmaCounts: Map<string, number>
}

export async function gatherCorpus(all: AsyncIterable<{ unit: UnitHead; value: VerseWords }>): Promise<Corpus> {
  const [words, units, verses, counts] = [[] as EchoWord[], [] as CorpusUnit[], [] as number[], [] as number[]]
  const [known, renumberings] = [new Map<string, number>(), new WeakMap<EchoWord[], number[]>()]
  function idOf(word: EchoWord): number {
    const key = `${word.normal} ${word.lemma} ${word.family} ${word.frequency}`
    if (!known.has(key)) known.set(key, (counts.push(0), words.push(word) - 1))
    return known.get(key)!
  }
  let [ids, opens, length] = [new Uint32Array(1024), new Uint8Array(1024), 0]
  for await (const { unit, value } of all) {
    const { words: listed, ids: own, opens: ownOpens, ...texts } = value
    if (own.length === 0) continue
    const numbers = renumberings.get(listed) ?? []
    renumberings.set(listed, numbers)
    while (numbers.length < listed.length) numbers.push(idOf(listed[numbers.length]))
    if (length + own.length >= ids.length) {
      ids = grown(ids, 2 * (length + own.length))
      opens = grown(opens, ids.length)
    }
    const from = verses.length
    opens.set(ownOpens, length)
    for (let at = 0; at < own.length; at++, length++) {
      if (ownOpens[at] & OPENS.verse) verses.push(length)
      counts[(ids[length] = numbers[own[at]])]++
    }
    units.push({ ...texts, unit, from, to: verses.length })
  }
  verses.push(length)
  opens[length] = OPENS.verse | OPENS.run
  const lemmaCounts = new Map<string, number>()
  for (const [id, { lemma }] of words.entries()) lemmaCounts.set(lemma, (lemmaCounts.get(lemma) ?? 0) + counts[id])
  return {
    words,
    families: Int32Array.from(words, ({ family }) => family),
    isContent: Uint8Array.from(words, ({ isContent }) => Number(isContent)),
    ids: ids.slice(0, length),
    opens: opens.slice(0, length + 1),
    verses: Uint32Array.from(verses),
    units,
    lemmaCounts,
  }
}

/** The two sides of a search, and the library that the reader looks in. */
const CORPORA_KEPT = 3

export function corpusOf(run: Run): Promise<Corpus> {
  const gather = (): Promise<Corpus> => gatherCorpus(run.each(verseWords, undefined))
  return run.keep('verse words', null, gather, CORPORA_KEPT, [verseWords])
}

export function unitOf({ units }: Corpus, verse: number): CorpusUnit {
  return units[bisect(units.length, (at) => units[at].to <= verse)]
}

export function opensRun({ opens, verses }: Corpus, verse: number): boolean {
  return (opens[verses[verse]] & OPENS.run) !== 0
}

/** Where the words end that an echo can take in, if it begins in this verse. */
export function endOfCouplet(corpus: Corpus, verse: number): number {
  return corpus.verses[opensRun(corpus, verse + 1) ? verse + 1 : verse + 2]
}

/** The verses within `reach` of one, in its run, `to` excluded. */
export function versesAround(corpus: Corpus, verse: number, reach: number): { from: number; to: number } {
  let [from, to] = [verse, verse + 1]
  while (from > verse - reach && !opensRun(corpus, from)) from--
  while (to <= verse + reach && !opensRun(corpus, to)) to++
  return { from, to }
}

/** Gives a verse's text. It splits each unit that it is asked about once. */
export function verseReader(corpus: Corpus): (verse: number) => string {
  const split = new Map<CorpusUnit, string[]>()
  return (verse) => {
    const unit = unitOf(corpus, verse)
    if (!split.has(unit)) split.set(unit, unit.text.split('\n'))
    return split.get(unit)![verse - unit.from]
  }
}
