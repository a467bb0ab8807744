import { asWritten, type Pos } from '../../italian/words/analysis.ts'
import type { Layer } from '../../layers/layer.ts'
import { tokens, type Printed } from '../../layers/tokens.ts'
import { classOf, STOP } from '../../text/characters.ts'
import { echoWord, type EchoWord } from './words.ts'

/** What begins at a word, as bits. No echo goes over the start of a run: a heading, a speech or a gap in the selection. */
export const OPENS = { sentence: 1, verse: 2, run: 4 } as const

/** What it takes to quote and to cite a unit's verses. */
export interface VerseTexts extends Pick<Printed, 'numbering'> {
  /** A verse to a line. */
  text: string
  /** Three for each verse: its first line among those of `tokens`, and its start and end in the unit's text. */
  places: Uint32Array
  /** The number of each of those lines. */
  numbers: Uint32Array
}

export interface VerseWords extends VerseTexts {
  /** The units of a chunk share one list. */
  words: EchoWord[]
  /** Each word of the verses, as its place in `words`. */
  ids: Uint32Array
  opens: Uint8Array
}

function hasStop(text: string, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (classOf[text.charCodeAt(at)] === STOP) return true
  return false
}

export const verseWords: Layer<VerseWords> = {
  name: 'verse words',
  version: 1,
  needs: [tokens, 'lemma corrections'],
  async open(_, corrections) {
    const { shippedTagger, shippedWordList } = await import('../../italian/words/shipped.ts')
    const { LemmaRulings } = await import('../../verse/lemma-rulings.ts')
    const [tagger, list, rulings] = [shippedTagger(), shippedWordList(), new LemmaRulings(corrections)]
    const words: EchoWord[] = []
    const known = { italian: new Map<number, number>(), foreign: new Map<number, number>() }
    return (unit, layerOf) => {
      const { words: written, tokens: all, runs, printed } = layerOf(tokens)
      const { lines, starts, ends, numbering } = printed!
      const [isItalian, ruled, runStarts] = [unit.work.language === 'it', rulings.in(unit.text, unit), new Set(runs)]
      const own = isItalian ? known.italian : known.foreign

      function idAt(at: number): number {
        const ruling = ruled.size > 0 ? ruled.get(ends[at]) : undefined
        const id = ruling ? undefined : own.get(all[at])
        if (id !== undefined) return id
        const found = isItalian ? tagger.likeliestOf(written[all[at]]) : asWritten(written[all[at]])
        const [lemma, pos] = [ruling?.lemma ?? ruling?.head ?? found.lemma, (ruling?.pos ?? found.pos) as Pos]
        if (!ruling) own.set(all[at], words.length)
        return words.push(echoWord({ normal: found.normal, lemma, pos }, list)) - 1
      }

      const [ids, opens] = [new Uint32Array(all.length), new Uint8Array(all.length)]
      const [texts, places] = [[] as string[], [] as number[]]
      let [count, last] = [0, 0]
      for (const [line, { isVerse, number, start, end, from, to }] of lines.entries()) {
        if (!isVerse || from === to) continue
        // Speakers may share a verse.
        if (number === last) {
          texts[texts.length - 1] += ` ${unit.text.slice(start, end)}`
          places[places.length - 1] = end
        } else {
          opens[count] = OPENS.verse | (count === 0 || runStarts.has(from) ? OPENS.run : 0)
          texts.push(unit.text.slice(start, end))
          places.push(line, start, end)
        }
        last = number
        for (let at = from; at < to; at++, count++) {
          ids[count] = idAt(at)
          if (at > 0 && hasStop(unit.text, ends[at - 1], starts[at])) opens[count] |= OPENS.sentence
        }
      }
      return {
        words,
        ids: ids.subarray(0, count),
        opens: opens.subarray(0, count),
        text: texts.map((text) => text.replaceAll('\n', ' ')).join('\n'),
        places: Uint32Array.from(places),
        numbers: Uint32Array.from(lines, ({ number }) => number),
        numbering,
      }
    }
  },
}
