// An echo with its verses, cited and marked.
import { placeOfLine } from '../../layers/tokens.ts'
import { citedAt, type Cited } from '../../text/citing.ts'
import type { Span } from '../../text/document.ts'
import { refOfRange } from '../../text/places/ranges.ts'
import type { Passage } from '../citation.ts'
import { unitOf, verseReader, type Corpus } from './corpus.ts'
import { lemmasOf, wordSpans, type Echo } from './prosody.ts'
import type { Verses } from './search.ts'

export interface Quotation extends Cited {
  /** What a catalogue calls its work. */
  workId: string
  /** A verse to a line. */
  text: string
  marks: Span[]
}

export interface ShownEcho<Side = Quotation & { passage: Passage }> {
  text: Side
  source: Side
  /** In today's spelling. Two forms that differ are joined by `~`. */
  shared: string[]
  rhymeWords: string[]
  samePlace: boolean
  sameRhythm: boolean
  score: number
}

export function placed(corpus: Corpus, { first, last }: Verses): Omit<ShownEcho['text'], 'text' | 'marks'> {
  const { unit, from, places, numbers, numbering } = unitOf(corpus, first)
  const lines = Array.from(numbers, (number) => ({ number }))
  const placeOf = (verse: number): ReturnType<typeof placeOfLine> =>
    placeOfLine(unit.path, { lines, numbering }, places[3 * (verse - from)])
  return {
    ...citedAt(unit.work, refOfRange(placeOf(first), placeOf(last))),
    workId: unit.work.id,
    passage: { sectionId: unit.id, start: places[3 * (first - from) + 1], end: places[3 * (last - from) + 2] },
  }
}

function quoter(corpus: Corpus): (verses: Verses, words: readonly number[]) => ShownEcho['text'] {
  const textOf = verseReader(corpus)
  return ({ first, last }, words) => {
    const text = first === last ? textOf(first) : `${textOf(first)}\n${textOf(last)}`
    const marks: Span[] = []
    for (const [at, span] of wordSpans(text).entries()) {
      const word = corpus.verses[first] + at
      if (!words.includes(word)) continue
      const goesOn = words.includes(word - 1) && word !== corpus.verses[last]
      marks.push({ start: goesOn ? marks.pop()!.start : span.start, end: span.end })
    }
    return { ...placed(corpus, { first, last }), text, marks }
  }
}

export function shown(echoes: readonly Echo[], { text, source }: Record<'text' | 'source', Corpus>): ShownEcho[] {
  const [quoteText, quoteSource] = [quoter(text), quoter(source)]
  function nameOf([at, other]: Echo['matches'][0]): string {
    const [word, otherWord] = [text.words[text.ids[at]].normal, source.words[source.ids[other]].normal]
    return word === otherWord ? word : `${word}~${otherWord}`
  }
  return echoes.map((echo) => {
    const [words, sourceWords] = [0, 1].map((side) => echo.matches.map((match) => match[side]))
    return {
      text: quoteText(echo.text, words),
      source: quoteSource(echo.source, sourceWords),
      shared: [...new Set(lemmasOf(text, echo).map(nameOf))],
      rhymeWords: [...new Set(echo.rhymes.map(nameOf))],
      samePlace: echo.samePlace,
      sameRhythm: echo.sameRhythm,
      score: Math.round(100 * echo.score) / 100,
    }
  })
}

/** The same echo, seen from its other end. */
export function reversed(echo: ShownEcho): ShownEcho {
  const turned = (names: string[]): string[] => names.map((name) => name.split('~').reverse().join('~'))
  return {
    ...echo,
    text: echo.source,
    source: echo.text,
    shared: turned(echo.shared),
    rhymeWords: turned(echo.rhymeWords),
  }
}
