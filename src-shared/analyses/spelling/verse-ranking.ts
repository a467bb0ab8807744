// Puts each suggestion into its verse, and lets the poem speak.
import type { Section, Span } from '../../text/document.ts'
import { groupVerses } from '../../verse/verse-reader.ts'
import type { Suggestion } from './finding.ts'
import type { Witness } from './witness.ts'

export interface Weighed extends Suggestion {
  cost: number
}

/** A suspect word, with its suggestions by rising cost. */
export interface Doubt extends Span {
  form: string
  line: number
  suggestions: Weighed[]
  /** The text left as it is, which is weighed among the suggestions. Null if it cannot be right. */
  asWritten: Weighed | null
  /** Whether the dictionary knows it. If it stands, it is then no finding at all. */
  isKnown: boolean
}

/** Verses are heard in runs, with a margin on either side, so that the clean stretches of a long poem cost nothing. */
const RUN = 200
const MARGIN = 14

export function rankByVerse(text: string, section: Section, doubts: readonly Doubt[], witness: Witness): void {
  const { lines } = section
  const byLine = new Map<number, Doubt[]>()
  for (const doubt of doubts) {
    if (doubt.suggestions.length === 0) continue
    if (!byLine.get(doubt.line)?.push(doubt)) byLine.set(doubt.line, [doubt])
  }

  /** With the first suggestion for each doubt, but `tried` for the one that it belongs to. */
  function mended(parts: readonly number[], tried?: Weighed): string {
    const mendLine = (part: number): string => {
      let [result, done] = ['', lines[part].start]
      for (const { suggestions } of byLine.get(part) ?? []) {
        const chosen = tried && suggestions.includes(tried) ? tried : suggestions[0]
        const overlapsTried = tried && chosen !== tried && chosen.start < tried.end && tried.start < chosen.end
        if (chosen.start < done || overlapsTried) continue
        result += text.slice(done, chosen.start) + chosen.text
        done = chosen.end
      }
      return result + text.slice(done, lines[part].end)
    }
    return parts.map(mendLine).join(' ')
  }

  const verses = groupVerses(section, ({ kind }) => kind === 'verse')
  for (let from = 0; from < verses.length; from += RUN) {
    const own = verses.slice(from, from + RUN)
    if (!own.some((parts) => parts.some((part) => byLine.has(part)))) continue
    const first = Math.max(0, from - MARGIN)
    const heard = verses.slice(first, from + RUN + MARGIN)
    const hearing = witness.hear(
      heard.map((parts) => mended(parts)),
      heard.map(([part]) => lines[part].opensBlock),
    )
    for (const [index, parts] of own.entries()) {
      for (const { suggestions } of parts.flatMap((part) => byLine.get(part) ?? [])) {
        for (const suggestion of suggestions) {
          const { cost, regular, rhymesWith } = hearing(from - first + index, mended(parts, suggestion))
          const endsVerse = !/\p{L}/u.test(text.slice(suggestion.end, lines[parts.at(-1)!].end))
          Object.assign(suggestion, {
            cost: suggestion.cost + cost,
            regular,
            rhymesWith: endsVerse ? rhymesWith : null,
          })
        }
        suggestions.sort((a, b) => a.cost - b.cost)
      }
    }
  }
}
