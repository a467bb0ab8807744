import { summed, type Layer } from '../../layers/layer.ts'
import { SyllableCounts, unify } from '../../syllables/counts.ts'
import type { Mode } from '../../syllables/mode.ts'
import { syllabifierFor } from '../../syllables/syllabifier-cache.ts'
import { countsWithout, scatterCounts, totalCounts, type CountList } from '../../table/counts.ts'
import { refsOf } from '../../text/citing.ts'
import { isCounted } from '../../text/document.ts'
import { verseNumbers, type Unit } from '../../text/unit.ts'
import { cite, type Citation } from '../citation.ts'

/** Takes down the syllables that it is given to count, each followed by a space. */
class SyllableList extends SyllableCounts {
  #text = ''
  readonly #unified = new Map<string, string>()

  /** Gives what it has taken down, and is then empty. */
  take(): string {
    this.collect()
    const text = this.#text
    this.#text = ''
    return text
  }

  override add(text: string, start: number, ends: Int32Array, length: number): void {
    for (let index = 0; index < length; index++) {
      const printed = text.slice(index === 0 ? start : ends[index - 1], ends[index])
      let syllable = this.#unified.get(printed)
      if (syllable === undefined) this.#unified.set(printed, (syllable = `${unify(printed)} `))
      this.#text += syllable
    }
  }

  override addTimes(syllable: string, times: number): void {
    this.#text += `${syllable} `.repeat(times)
  }
}

function countListed({ text }: Unit): CountList {
  const counts = new Map<string, number>()
  for (const syllable of text.split(' ').slice(0, -1)) counts.set(syllable, (counts.get(syllable) ?? 0) + 1)
  return [...counts]
}

const ADDING = { version: 1, total: totalCounts, without: countsWithout, scatter: scatterCounts }

export const syllableCounts = summed<CountList, Mode>({
  ...ADDING,
  name: 'syllables',
  needs: ['corrections'],
  stored: true,
  adder(mode, corrections) {
    const counts = new SyllableCounts()
    return {
      add: (unit) => syllabifierFor(corrections).count(unit.text, unit, mode, counts),
      total: () => [...counts.toMap()],
    }
  },
  onDriver: {
    open(mode, corrections) {
      const list = new SyllableList()
      return (unit) => {
        syllabifierFor(corrections).count(unit.text, unit, mode, list)
        return list.take()
      }
    },
    layer: { ...ADDING, name: 'listed syllables', needs: [], open: () => countListed },
  },
})

/** The lines that hold one syllable. */
export const syllablePlaces: Layer<Citation[], { mode: Mode; syllable: string }> = {
  name: 'syllable places',
  version: 1,
  needs: ['corrections'],
  open:
    ({ mode, syllable }, corrections) =>
    (unit) => {
      const { text, lines } = unit
      const [refAt, verses] = [refsOf(unit), verseNumbers(unit)]
      return syllabifierFor(corrections)
        .divide(text, unit, mode)
        .flatMap(({ ends, syllables }, index) => {
          const line = lines[index]
          const matches = ends.flatMap((end, place) => {
            if (syllables[place] !== syllable || !isCounted(line)) return []
            const from = line.start + (ends[place - 1] ?? 0)
            return {
              start: from + Math.max(0, text.slice(from, line.start + end).search(/\p{L}/u)),
              end: line.start + end,
            }
          })
          return matches.length > 0 ? cite(unit, line, { ref: refAt(index), verse: verses[index] }, matches) : []
        })
    },
}
