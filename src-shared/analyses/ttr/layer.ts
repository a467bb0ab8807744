import type { Sum } from '../../layers/layer.ts'
import { isCounted } from '../../text/document.ts'
import type { Unit } from '../../text/unit.ts'
import { WORD_BREAK } from '../vocabulary/searchable.ts'
import { LetterRunCounter } from './letter-runs.ts'
import { addEntries, scatterTally, type Tally } from './tally.ts'

/** A chunk's distinct words are decoded once, which costs more than counting them, so raw text goes in large chunks. */
const RAW_CHUNK_BYTES = 32 << 20

/** For each language, each token's count. `raw` takes a plain-text file whole, with its headings, notes and licence. */
export const letterRuns: Sum<Map<string, Tally>, { raw: boolean }> = {
  name: 'letter runs',
  version: 1,
  needs: [],
  reads: ({ raw }) => (raw ? 'bytes' : 'lines'),
  chunkBytes: ({ raw }) => (raw ? RAW_CHUNK_BYTES : undefined),
  adder({ raw }) {
    const [counters, encoder] = [new Map<string, LetterRunCounter>(), new TextEncoder()]
    return {
      add(unit) {
        const language = unit.work.statedLanguage ?? unit.work.folder ?? ''
        if (!counters.has(language)) counters.set(language, new LetterRunCounter())
        counters.get(language)!.add(unit.utf8 ?? encoder.encode(countedText(unit, raw)))
      },
      total: () => new Map([...counters].map(([language, counter]) => [language, counter.tokens()])),
    }
  },
  open: (options) => (unit) => {
    const { add, total } = letterRuns.adder!(options, [])
    add(unit)
    return total()
  },
  total([total = new Map<string, Tally>(), ...others]) {
    for (const [language, counts] of others.flatMap((other) => [...other])) {
      total.set(language, total.has(language) ? addEntries(total.get(language)!, counts) : counts)
    }
    return total
  },
  scatter(tallies, shares) {
    const dealt = [...tallies].map(([language, tally]) => [language, scatterTally(tally, shares)] as const)
    return Array.from({ length: shares }, (_, at) => new Map(dealt.map(([language, own]) => [language, own[at]])))
  },
}

function countedText({ work, text, lines }: Unit, raw: boolean): string {
  if (raw && work.format === 'text') return text
  const counted = lines.filter(isCounted)
  return counted.map(({ start, end }) => text.slice(start, end).replace(WORD_BREAK, '')).join('\n')
}
