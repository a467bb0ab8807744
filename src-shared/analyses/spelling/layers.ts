import { summed, type Layer } from '../../layers/layer.ts'
import { scatterCounts, totalCounts, type CountList } from '../../table/counts.ts'
import { refsOf } from '../../text/citing.ts'
import type { Span } from '../../text/document.ts'
import { languageOf } from '../../text/languages.ts'
import { verseNumbers, type Unit } from '../../text/unit.ts'
import type { Correction } from '../../verse/correction.ts'
import { originalStart } from './emendation.ts'
import type { Finding, Suggestion, Totals } from './finding.ts'
import { placesIn, type Place } from './places.ts'
import { Proofreader } from './proofreader.ts'
import { dictionaryOf, type Recipe } from './recipe.ts'
import { countWords } from './written-word.ts'
import { inCaseOf } from './written-form.ts'

/** Some words of a unit as it was read, where no accepted change moves them. */
export interface AsRead {
  start: number
  found: string
}

/** Its line and column count from its unit's start. */
export interface PlacedFinding extends AsRead, Place {
  /** The unknown word alone, where `found` is both halves of a split one. */
  word: string
  likely: boolean
  verse: number | null
  ref: string
  suggestions: (Omit<Suggestion, 'end'> & AsRead)[]
}

/** The words of some texts, to serve as a dictionary. */
export const wordCounts = summed<CountList>({
  name: 'word counts',
  version: 1,
  needs: [],
  total: totalCounts,
  scatter: scatterCounts,
  adder() {
    const counts = new Map<string, number>()
    return { add: (unit) => countWords(unit.text, unit, counts), total: () => [...counts] }
  },
})

export const unitTexts: Layer<string> = { name: 'unit texts', version: 1, needs: [], open: () => (unit) => unit.text }

let kept: { key: string; proofreader: Proofreader } | undefined

/** Metre and rhyme are heard if the unit is Italian. What the user has settled is not found again. */
async function checker(
  recipe: Recipe,
  corrections: readonly Correction[],
): Promise<(unit: Unit) => ReturnType<Proofreader['check']>> {
  const key = JSON.stringify([recipe.key, recipe.distance, corrections])
  if (kept?.key !== key) kept = undefined
  const { proofreader } = (kept ??= { key, proofreader: new Proofreader(await dictionaryOf(recipe), { corrections }) })
  return (unit) => {
    const { work, foundLanguage = work.language, emendations = [] } = unit
    return proofreader.check(unit.text, unit, {
      witness: (work.statedLanguage ?? languageOf(foundLanguage, work.label)) === 'it',
      isSettled: (span) => originalStart(span, emendations) === null,
    })
  }
}

function asRead({ text, emendations = [] }: Unit, span: Span): AsRead {
  return { start: originalStart(span, emendations)!, found: text.slice(span.start, span.end) }
}

export const findings: Layer<{ findings: PlacedFinding[]; totals: Totals; end: Place }, Recipe> = {
  name: 'findings',
  version: 1,
  needs: ['corrections'],
  // With a dictionary of the user's own, any language is in order.
  isForItalian: ({ builtIn }) => builtIn,
  async open(recipe, corrections) {
    const check = await checker(recipe, corrections)
    return (unit) => {
      const [{ findings, totals }, placeOf, verses] = [check(unit), placesIn(unit.text), verseNumbers(unit)]
      const refAt = refsOf(unit)
      const placed = findings.map((finding) => ({
        ...asRead(unit, finding),
        ...placeOf(finding.start),
        word: finding.form,
        likely: finding.likely,
        verse: verses[finding.line],
        ref: refAt(finding.line),
        suggestions: finding.suggestions.map(({ end, ...one }) => ({ ...one, ...asRead(unit, { ...one, end }) })),
      }))
      return { findings: placed, totals, end: placeOf(unit.text.length) }
    }
  },
}

/** The same change, in the case of each word, wherever that word is a finding. */
export const sameChanges: Layer<
  (AsRead & { replacement: string })[],
  { recipe: Recipe; found: string; replacement: string }
> = {
  name: 'same changes',
  version: 1,
  needs: ['corrections'],
  async open({ recipe, found, replacement }, corrections) {
    const [check, sought] = [await checker(recipe, corrections), found.toLowerCase()]
    const plain = found === sought ? replacement : replacement.toLowerCase()
    return (unit) => {
      if (!unit.text.toLowerCase().includes(sought)) return []
      const sameIn = (finding: Finding): Span | undefined =>
        [finding, ...finding.suggestions].find(({ start, end }) => unit.text.slice(start, end).toLowerCase() === sought)
      let reached = 0
      return check(unit)
        .findings.map(sameIn)
        .flatMap((span) => {
          if (span === undefined || span.start < reached) return []
          reached = span.end
          const own = asRead(unit, span)
          return { ...own, replacement: own.found === found ? replacement : inCaseOf(own.found, plain) }
        })
    }
  },
}
