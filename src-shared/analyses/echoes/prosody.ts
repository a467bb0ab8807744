// What only a scansion tells of an echo. Only the candidates are scanned, each among a few of its neighbours.
import type { Syllabifier } from '../../syllables/syllabifier.ts'
import type { Line, Span } from '../../text/document.ts'
import { WordCursor } from '../../text/word-cursor.ts'
import type { Scansion } from '../../verse/scansion.ts'
import type { Match } from './alignment.ts'
import { versesAround, verseReader, type Corpus } from './corpus.ts'
import { byScore, type Found, type Verses } from './search.ts'
import { WEIGHTS } from './weights.ts'

export interface Echo extends Found {
  /** The shared lemmas have their stresses on the same syllables. */
  samePlace: boolean
  /** The verses that hold most of them have the same metre and the same stresses. */
  sameRhythm: boolean
}

const NEIGHBOURS = 2

export function wordSpans(text: string): Span[] {
  const [cursor, spans] = [new WordCursor(), [] as Span[]]
  for (cursor.open(text, 0, text.length); cursor.next();) spans.push({ start: cursor.printedStart, end: cursor.end })
  return spans
}

type Heard = Pick<Scansion, 'metreName' | 'stresses'> & { positions: number[] }

/** Gives a verse's rhythm, and the syllable that holds the stress of each of its words: 0 if none does. */
function listener(corpus: Corpus, syllabifier: Syllabifier): (verse: number) => Heard {
  const [textOf, heard] = [verseReader(corpus), new Map<number, Heard>()]
  function hear(verse: number): Heard {
    const { from, to } = versesAround(corpus, verse, NEIGHBOURS)
    const lines: Line[] = []
    let text = ''
    for (let at = from; at < to; at++) {
      lines.push({ kind: 'verse', opensBlock: at === from, start: text.length, end: text.length + textOf(at).length })
      text += `${textOf(at)}\n`
    }
    const { metreName, stresses, words } = syllabifier.scan(text, { title: null, lines })[verse - from]
    const positions = wordSpans(textOf(verse)).map(
      (span) => words.findLast(({ start, end }) => start < span.end && end > span.start)?.position ?? 0,
    )
    return { metreName, stresses, positions }
  }
  return (verse) => heard.get(verse) ?? heard.set(verse, hear(verse)).get(verse)!
}

/** The matches that are no words of grammar, unless all are. */
export function lemmasOf({ ids, isContent }: Corpus, { matches }: Found): Match[] {
  const own = matches.filter(([at]) => isContent[ids[at]])
  return own.length > 0 ? own : matches
}

/** `found` are the best first. Those that no scansion could bring among the `most` best are not scanned. */
export function withProsody(
  found: readonly Found[],
  { text, source }: Record<'text' | 'source', Corpus>,
  syllabifier: Syllabifier,
  most: number,
): Echo[] {
  const [hearText, hearSource] = [listener(text, syllabifier), listener(source, syllabifier)]
  const least = (found.at(most - 1)?.score ?? 0) - WEIGHTS.samePlace - WEIGHTS.sameRhythm
  const verseOf = ({ verses }: Corpus, { first, last }: Verses, word: number): number =>
    word < verses[last] ? first : last

  function judged(one: Found): Echo {
    const lemmas = lemmasOf(text, one).map(([at, other]) => {
      const [verse, sourceVerse] = [verseOf(text, one.text, at), verseOf(source, one.source, other)]
      const [own, others] = [hearText(verse), hearSource(sourceVerse)]
      const position = own.positions[at - text.verses[verse]]
      const isInPlace = position > 0 && position === others.positions[other - source.verses[sourceVerse]]
      return { own, others, isInPlace }
    })
    const { own, others } = lemmas[lemmas.length >> 1]
    const samePlace = lemmas.every(({ isInPlace }) => isInPlace)
    const sameRhythm =
      own.stresses.length > 0 && own.metreName === others.metreName && own.stresses.join() === others.stresses.join()
    const score = one.score + (samePlace ? WEIGHTS.samePlace : 0) + (sameRhythm ? WEIGHTS.sameRhythm : 0)
    return { ...one, score, samePlace, sameRhythm }
  }

  return found
    .filter(({ score }) => score >= least)
    .map(judged)
    .sort(byScore)
    .slice(0, most)
}
