// What a reading pays for, item by item, from the rows that the search weighs.
import type { Departure, Reasons } from './explanation.ts'
import { meetingsOf } from './figures.ts'
import { missesClose } from './metre/compound.ts'
import { halvesOf, metreAt, simpleMetre } from './metre/metres.ts'
import { brokenBy, FULL_CLOSE, MARKED_DIERESIS, PRINTED_ACCENT, THREE_IN_ONE } from './metre/preferences.ts'
import { USUAL_HALVES, USUAL_STRESS, type Preference } from './metre/preferences.ts'
import { beatsOf } from './metre/rhythm.ts'
import { costOf } from './model/vowel-model.ts'
import type { PackedFit, Passage } from './packed/passage.ts'
import type { PlacedFit } from './scanner.ts'
import { variantCost, type Fit, type Habits } from './verse.ts'

/** A departure that costs less than this is not worth a reader's time. */
const WORTH_TELLING = 0.25

export function reasonsFor(passage: Passage, { fit, regime, habits }: PlacedFit): Reasons {
  const departures = departuresOf(passage, fit, habits).filter(({ cost }) => cost >= WORTH_TELLING)
  return {
    expected: regime.measures.slice(0, regime.varies ? 1 : undefined).map((measure) => metreAt(measure).name),
    halves: fit.path.halves?.counts.map((count) => simpleMetre(count).name) ?? [],
    departures: departures.sort((a, b) => b.cost - a.cost),
  }
}

/** Their costs add up to the reading's. */
export function departuresOf(passage: Passage, packed: PackedFit, habits: Habits): Departure[] {
  const fit = passage.unpack(packed)
  const ofRhythm = rhythmDepartures(passage, packed).map(({ name, cost }) => ({ name, cost, words: null }))
  const ofWords = fit.verse.tokens.slice(0, fit.path.last + 1).flatMap((_, token) => wordDepartures(fit, token, habits))
  return [...ofWords, ...ofRhythm].filter(({ cost }) => cost > 0)
}

function wordDepartures({ verse, path }: Fit, token: number, habits: Habits): Departure[] {
  const { word, meeting } = verse.tokens[token]
  const variant = path.variants[token]
  const departures: Departure[] = []
  const add = (name: string, cost: number, first: number = token): void => {
    const end = verse.tokens[token].start + (word.spelling.ends.at(-1) ?? 0)
    departures.push({ name, cost, words: verse.text.slice(verse.tokens[first].start, end) })
  }
  const joined = path.joined[token]
  if (meeting !== null && token !== path.halves?.second) {
    add(joined ? 'synalepha' : 'dialepha', costOf((joined ? -1 : 1) * meeting[habits.manner]), token - 1)
    if (joined && path.joined[token - 1] && path.variants[token - 1].syllables === 1) {
      add(THREE_IN_ONE.name, THREE_IN_ONE.costs[habits.manner], token - 2)
    }
  }
  const ofStress = word.stresses.find(({ at }) => at === variant.stress)?.cost ?? 0
  const ofVowels = variantCost(variant, { ...habits, unmarkedDieresis: 0, missingAccent: 0 }) - ofStress
  const inner = meetingsOf(verse, path).filter((other) => other.token === token && other.kind !== null)
  const rarest = inner.find(({ name }) => name === 'dieresis' || name === 'syneresis') ?? inner.at(0)
  add(USUAL_STRESS, ofStress)
  if (rarest) add(rarest.name, ofVowels)
  add(MARKED_DIERESIS.name, variant.unmarked * habits.unmarkedDieresis)
  add(PRINTED_ACCENT.name, variant.accentless ? habits.missingAccent : 0)
  return departures
}

function rhythmDepartures(passage: Passage, { verse: { from }, path }: PackedFit): Preference[] {
  if (path.halves === null) return brokenBy(beatsOf(passage, from, path), simpleMetre(path.position + 1))
  const { second, measure, counts } = path.halves
  const rank = halvesOf(measure).findIndex(([left, right]) => left.measure === counts[0] && right.measure === counts[1])
  return [
    ...brokenBy(beatsOf(passage, from, path, 0, second - 1), simpleMetre(counts[0])),
    ...brokenBy(beatsOf(passage, from, path, second), simpleMetre(counts[1])),
    ...(missesClose(passage, from, path, measure, second) ? [FULL_CLOSE] : []),
    { name: USUAL_HALVES.name, cost: rank * USUAL_HALVES.cost },
  ]
}
