// An edition as it is collated: stanzas, their verses, and their words. A paragraph of prose is a stanza of one verse.
import type { Layer, LayerOf } from '../../layers/layer.ts'
import { lemmas } from '../../layers/lemmas.ts'
import { scansion } from '../../layers/scansion.ts'
import { tokens } from '../../layers/tokens.ts'
import { refsOf } from '../../text/citing.ts'
import type { Span } from '../../text/document.ts'
import { placesOf } from '../../text/places/places.ts'
import { refOfLines } from '../../text/places/ranges.ts'
import type { Unit } from '../../text/unit.ts'
import type { ScannedVerse } from '../../verse/poem.ts'
import type { Passage } from '../citation.ts'

/** The span is in its verse's text. */
export interface Word extends Span {
  /** As written, in lower case and with one kind of apostrophe. */
  key: string
  normal: string
  lemma: string
  /** A word list has it, as it is written. */
  isModern: boolean
  /** The syllable that holds its own stress, whether or not the verse stresses it; 0 in prose. */
  position: number
}

export interface Sound {
  stresses: number[]
  rhyme: string
}

export interface Verse {
  text: string
  isProse: boolean
  ref: string
  passage: Passage
  words: Word[]
  /** Null for prose, and for another language. */
  sound: Sound | null
}

export interface Stanza {
  ref: string
  verses: Verse[]
}

/** The stanzas are those of the form, so that it does not matter where an edition leaves a blank line. */
export const collatedStanzas: Layer<Stanza[]> = {
  name: 'collated stanzas',
  version: 1,
  needs: [tokens, lemmas, scansion],
  isForItalian: () => false,
  open: () => stanzasOf,
}

function stanzasOf(unit: Unit, layerOf: LayerOf): Stanza[] {
  const [{ words: keys, tokens: ids, printed }, { analyses, analysis }] = [layerOf(tokens), layerOf(lemmas)]
  const { lines, starts, ends } = printed!
  const indexed = new Map(lines.map((line) => [line.start, line]))
  const [refOf, places] = [refsOf(unit), placesOf(unit)]

  function verseOf(parts: readonly number[], scanned: ScannedVerse | null): Verse {
    const words: Word[] = []
    let text = ''
    for (const part of parts) {
      const { start, end } = unit.lines[part]
      const { from = 0, to = 0 } = indexed.get(start) ?? {}
      if (text !== '') text += ' '
      const shift = text.length - start
      for (let at = from; at < to; at++) {
        const [{ normal, lemma, source }, span] = [
          analyses[analysis[at]],
          { start: starts[at] + shift, end: ends[at] + shift },
        ]
        const position = scanned?.words.find((word) => word.end > span.start)?.position ?? 0
        const key = keys[ids[at]]
        words.push({ ...span, key, normal, lemma, isModern: source === 'modern' && key === normal, position })
      }
      text += unit.text.slice(start, end).replace(/\s/g, ' ')
    }
    const { start, end } = unit.lines[parts[0]]
    const sound = scanned && { stresses: scanned.stresses, rhyme: scanned.rhymeKey }
    return {
      text,
      isProse: unit.lines[parts[0]].kind === 'prose',
      ref: refOf(parts[0]),
      passage: { sectionId: unit.id, start, end },
      words,
      sound,
    }
  }

  const blocks: { from: number; to: number; stanza: number | null; verses: Verse[] }[] = []
  for (const verse of layerOf(scansion)) {
    const { parts, stanza } = verse
    if (blocks.at(-1)?.stanza !== stanza) blocks.push({ from: parts[0], to: parts[0], stanza, verses: [] })
    blocks.at(-1)!.to = parts.at(-1)!
    blocks.at(-1)!.verses.push(verseOf(parts, unit.work.language === 'it' ? verse : null))
  }
  for (const [at, { kind, excluded }] of unit.lines.entries())
    if (kind === 'prose' && !excluded) blocks.push({ from: at, to: at, stanza: null, verses: [verseOf([at], null)] })
  return blocks
    .sort((one, other) => one.from - other.from)
    .map(({ from, to, verses }) => ({ ref: refOfLines(places, from, to), verses }))
}
