import type { Line, Section } from '../../text/document.ts'
import { poemsOf } from '../../text/places/poems.ts'
import { lettersOf, wordsOf } from '../anchors.ts'
import type { Correction, EnjambementCorrection } from '../correction.ts'
import { groupVerses, verseText } from '../verse-reader.ts'
import { wordsAtEnd, type EnjambementFinder } from './finder.ts'
import type { Enjambements } from './types.ts'

/** No sentence runs on past these. */
const PARTING: readonly Line['kind'][] = ['heading', 'speaker', 'prose']

/** Verses outside the selection are heard too, so a verse's enjambement is the same in every selection. */
export function enjambementsIn(
  text: string,
  section: Section,
  finder: Pick<EnjambementFinder, 'find'>,
  corrections: readonly Correction[] = [],
): Enjambements {
  const ruled = new Map<string, EnjambementCorrection>()
  for (const one of corrections) if (one.action === 'enjambement') ruled.set(lettersOf(one.words), one)
  const all: Enjambements = {}
  for (const run of runsOf(text, section)) {
    const verses = run.map((parts) => verseText(text, section.lines, parts))
    for (const [at, found] of finder.find(verses).entries()) {
      const ruling = ruled.size > 0 ? ruled.get(lettersOf(wordsOf(verses[at]))) : undefined
      const [line] = run[at]
      if (!ruling) {
        if (found) all[line] = found
      } else if (ruling.strength === 'none') all[line] = null
      else {
        const { strength, type = found?.strength === strength ? found.type : null } = ruling
        const words = found?.type === type ? found.words : wordsAtEnd(verses[at], verses[at + 1] ?? '')
        all[line] = { type, strength, words, corrected: true }
      }
    }
  }
  return all
}

/** The verses of each poem or speech, as their lines. */
function runsOf(text: string, section: Section): number[][][] {
  const { lines } = section
  const openings = new Set(poemsOf(section, text).map(({ from }) => from))
  const runs: number[][][] = []
  let before = -1
  for (const parts of groupVerses(section, ({ kind }) => kind === 'verse')) {
    let opens = before < 0
    for (let at = before + 1; !opens && at <= parts[0]; at++)
      opens = openings.has(at) || PARTING.includes(lines[at].kind)
    if (opens) runs.push([])
    runs[runs.length - 1].push(parts)
    before = parts[parts.length - 1]
  }
  return runs
}
