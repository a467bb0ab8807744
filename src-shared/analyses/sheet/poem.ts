// What a sheet is made from.
import type { Analysis } from '../../italian/words/analysis.ts'
import { enjambements } from '../../layers/enjambements.ts'
import type { LayerOf } from '../../layers/layer.ts'
import { lemmas, type Lemmas } from '../../layers/lemmas.ts'
import { rhymeFigures } from '../../layers/rhyme-figures.ts'
import { scansion } from '../../layers/scansion.ts'
import { tokens, type Tokens } from '../../layers/tokens.ts'
import { groupBy } from '../../table/group-by.ts'
import { citedAt } from '../../text/citing.ts'
import type { Span } from '../../text/document.ts'
import { placesOf } from '../../text/places/places.ts'
import type { Unit } from '../../text/unit.ts'
import type { Enjambements } from '../../verse/enjambement/types.ts'
import type { ScannedVerse } from '../../verse/poem.ts'
import type { RhymeFigures } from '../../verse/rhyme/figures.ts'
import type { WordedVerse } from '../../verse/sound/figure.ts'
import { wordedVerses } from '../../verse/sound/find.ts'

interface Analysed {
  verses: readonly ScannedVerse[]
  enjambements: Enjambements
  rhymeFigures: RhymeFigures
  tokens: Tokens
  lemmas: Lemmas
}

export interface SheetPoem extends Pick<Analysed, 'verses' | 'enjambements' | 'rhymeFigures'> {
  title: string
  ref: string
  source: string
  worded: WordedVerse[]
  stanzas: ScannedVerse[][]
  /** The edition's, unless they start again within the poem. */
  numbers: string[]
}

function taggerOf({ text, lines }: Unit, { tokens, lemmas }: Analysed): (verse: ScannedVerse) => (Analysis & Span)[] {
  const { starts, ends, lines: indexed } = tokens.printed!
  const byStart = new Map(indexed.map((line) => [line.start, line]))
  return (verse) => {
    let reached = 0
    return verse.parts.flatMap((part) => {
      const { start, end, from, to } = byStart.get(lines[part].start)!
      const offset = Math.max(reached, verse.text.indexOf(text.slice(start, end), reached))
      reached = offset + end - start
      return Array.from({ length: to - from }, (_, at) => ({
        ...lemmas.analyses[lemmas.analysis[from + at]],
        start: starts[from + at] - start + offset,
        end: ends[from + at] - start + offset,
      }))
    })
  }
}

/** The headings straight above a line, but for a bare number. */
function headingAbove({ text, lines }: Unit, line: number): string {
  const from = lines.slice(0, line).findLastIndex(({ kind }) => kind === 'verse') + 1
  const headings = lines.slice(from, line).filter(({ kind }) => kind === 'heading')
  return headings
    .map(({ start, end }) => text.slice(start, end))
    .filter((heading) => !/^[\dIVXLCDM]+\W*$/.test(heading))
    .join(' · ')
}

/** By its ref, or by the first words of its title or its first verse. Case, accents and punctuation do not count. */
export function isNamed({ ref, title, verses }: SheetPoem, name: string): boolean {
  const plain = (text: string): string =>
    `${
      text
        .normalize('NFD')
        .replace(/\p{M}/gu, '')
        .toLowerCase()
        .match(/[\p{L}\d]+/gu)
        ?.join(' ') ?? ''
    } `
  const isNumeral = /^(?:\d+|[IVXLCDM]+)$/.test(name)
  return (
    plain(ref) === plain(name) ||
    (!isNumeral && [title, verses[0].text].some((text) => plain(text).startsWith(plain(name))))
  )
}

/** A poem of which only some verses are selected has no sheet, since its counts and its scheme would be wrong. */
export function poemsIn(unit: Unit, layerOf: LayerOf): SheetPoem[] {
  const analysed: Analysed = {
    verses: layerOf(scansion),
    enjambements: layerOf(enjambements),
    rhymeFigures: layerOf(rhymeFigures),
    tokens: layerOf(tokens),
    lemmas: layerOf(lemmas),
  }
  const [places, tagged, { lines, work, poems = [] }] = [placesOf(unit), taggerOf(unit, analysed), unit]
  const printedAt = (line: number): number => poems.findIndex(({ from, to }) => from <= line && line < to)
  const own = analysed.verses.filter(({ parts }) => !places[parts[0]]?.some(({ type }) => type === 'argument'))
  return [...groupBy(own, ({ poem, parts }) => `${poem} ${printedAt(parts[0])}`).values()].flatMap((verses) => {
    const [line] = verses[0].parts
    const { title = null, ref = '', from = 0, to = lines.length } = poems[printedAt(line)] ?? {}
    if (lines.slice(from, to).some(({ kind, excluded }) => kind === 'verse' && excluded)) return []
    const numbers = verses.map(({ parts }) => places[parts[0]]?.at(-1)?.n ?? '')
    const isFirst = own.find(({ parts }) => parts[0] >= from) === verses[0]
    const named = (isFirst && title) || headingAbove(unit, line) || verses[0].text.replace(/[\s,;:.]+$/, '')
    const { citation } = citedAt(work, ref)
    const isRepeated = work.title === '-' || citation.toLowerCase().replaceAll("'", '’') === named.toLowerCase()
    return {
      ...analysed,
      verses,
      title: named,
      ref,
      source: [work.author, !isRepeated && citation].filter(Boolean).join(', '),
      worded: wordedVerses(verses, tagged),
      stanzas: [...groupBy(verses, ({ stanza }) => stanza).values()],
      numbers:
        poems.length > 0 && new Set(numbers).size === verses.length ? numbers : verses.map((_, at) => `${at + 1}`),
    }
  })
}
