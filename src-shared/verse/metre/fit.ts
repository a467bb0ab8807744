import type { PackedFit, PackedPath, PackedVerse, Passage } from '../packed/passage.ts'
import type { Irregularity } from '../scansion.ts'
import { measureOf, metreOf, type Habits } from '../verse.ts'
import { dieresesAmongSdruccioli, measureAmongSdruccioli } from './among-sdruccioli.ts'
import { HalvesSearch, seekCompounds } from './compound.ts'
import { DOUBTFUL, expect, IRREGULAR, measureUnder, only, type Regime } from './expectation.ts'
import { FittedVerses } from './fitted-verses.ts'
import { habitsOf } from './habits.ts'
import { compositeRhymeHost, isHypermetric, isMonosyllable, runsIntoNextVerse, splitsWord } from './licences.ts'
import { isLoneInTerzaRima } from './lone-verse.ts'
import { COMPOUND, HENDECASYLLABLE, lengthOf, simpleMetre, type Measure } from './metres.ts'
import { lacksMainStress } from './preferences.ts'
import { Profiles } from './profile.ts'
import { stressForRhyme, stressThatRhymes } from './rhymed-stress.ts'
import { afterLastStress, beatsOf } from './rhythm.ts'
import { ruledRegime } from './ruled-regime.ts'
import { Search } from './search.ts'

/** Reads the verses of a passage in the light of one another. */
export class Fitter {
  /** Those of the last passage that was fitted. */
  habits: Habits = { manner: 0, unmarkedDieresis: 0, missingAccent: 0 }
  /** What the poem expected of each of its verses. */
  regimes: Regime[] = []
  readonly #passage: Passage
  readonly #search: Search
  readonly #halves: HalvesSearch
  readonly #profiles = new Profiles()
  /** For a verse that is tried in another way. */
  readonly #trial = new Profiles()
  #withRivals = false

  constructor(passage: Passage) {
    this.#passage = passage
    this.#search = new Search(passage)
    this.#halves = new HalvesSearch(passage)
  }

  fit(
    verses: readonly PackedVerse[],
    opensStanza: readonly boolean[],
    withRivals: boolean,
    habits?: Habits,
  ): PackedFit[] {
    const profiles = this.#profiles
    this.habits = habits ?? habitsOf(this.#passage, verses, this.#search)
    this.#withRivals = withRivals
    profiles.reset(verses.length)
    const guesses: (PackedFit | null)[] = []
    for (let index = 0; index < verses.length; index++) guesses.push(this.#weigh(verses[index], index))
    seekCompounds(profiles, (index) => this.#weighCompounds(verses[index], index, profiles.least[index] + IRREGULAR))
    this.regimes = expect(profiles, opensStanza)
    const fits: PackedFit[] = []
    for (let index = 0; index < verses.length; index++) fits.push(this.#settle(verses[index], index, guesses[index]))
    const fitted = new FittedVerses(this.#passage, fits)
    for (let index = 0; index < fits.length; index++) this.#grantLicences(fitted, index)
    stressForRhyme(fitted)
    for (let index = 0; index < fits.length; index++) {
      if (!this.#isSuspect(fits[index])) continue
      this.#tryRhymedStress(fitted, index)
      if (this.#isSuspect(fits[index]) && runsIntoNextVerse(fitted, index)) fits[index].licence = 'hypermetric'
    }
    for (const [index, letter] of dieresesAmongSdruccioli(fitted, opensStanza)) this.#tryParted(fitted, index, letter)
    return fits
  }

  /** What a verse by itself costs in each of the measures, beyond its easiest reading. */
  strains(verse: PackedVerse, measures: readonly Measure[], habits: Habits): number[] {
    this.habits = habits
    const halves = measures.some((measure) => measure >= COMPOUND) ? this.#halves.readings(verse, habits) : []
    this.#tryOn(verse, this.#finalToken(verse))
    return measures.map((measure) => {
      const path = measure >= COMPOUND ? halves[measure] : this.#search.reading(measure - 1)
      return (path?.cost ?? Infinity) - this.#trial.least[0]
    })
  }

  /** Sets the verse's profile. It also reads it in its likeliest metre, while the search is open on it. */
  #weigh(verse: PackedVerse, index: number): PackedFit | null {
    const search = this.#search
    const profiles = this.#profiles
    search.open(verse.from, verse.to, this.#finalToken(verse), this.habits)
    profiles.set(index, search)
    const measure = profiles.strain(index, HENDECASYLLABLE) < DOUBTFUL ? HENDECASYLLABLE : profiles.natural[index]
    const path = search.reading(measure - 1, this.#withRivals)
    return path && fitOf(verse, path, search.rival, path.cost - profiles.least[index], null)
  }

  #weighCompounds(verse: PackedVerse, index: number, ceiling?: number): void {
    const readings = this.#halves.readings(verse, this.habits, ceiling)
    this.#profiles.setCompounds(index, (measure) => readings[measure]?.cost ?? Infinity)
  }

  #settle(verse: PackedVerse, index: number, guess: PackedFit | null): PackedFit {
    const ruled = ruledRegime(verse)
    if (ruled !== null) {
      this.regimes[index] = ruled
      this.#weighCompounds(verse, index)
    }
    const regime = this.regimes[index]
    const isRight = guess !== null && guess.path.position + 1 === measureUnder(regime, this.#profiles, index)
    if (isRight && guess.strain <= DOUBTFUL) return guess
    return this.#fitOne(verse, this.#finalToken(verse), regime, this.#profiles, index)
  }

  /** The verse has the profile `index` of `profiles`. */
  #fitOne(verse: PackedVerse, last: number, regime: Regime, profiles: Profiles, index: number): PackedFit {
    const search = this.#search
    const measure = measureUnder(regime, profiles, index)
    const isFree = regime.measures.length === 0
    const halves = measure >= COMPOUND ? this.#halves.readings(verse, this.habits)[measure] : null
    search.open(verse.from, verse.to, last, this.habits)
    const path = halves ?? search.reading(measure - 1, this.#withRivals)
    if (path !== null) {
      const strain = isFree || verse.ruled?.metre ? 0 : Math.max(0, path.cost - profiles.least[index])
      if (strain <= IRREGULAR || measure === profiles.natural[index]) {
        const isOutOfPlace =
          !halves &&
          strain > DOUBTFUL &&
          lacksMainStress(beatsOf(this.#passage, verse.from, path).weak, simpleMetre(measure))
        return fitOf(verse, path, halves ? null : search.rival, strain, isOutOfPlace ? 'stresses out of place' : null)
      }
    }
    const natural = search.reading(profiles.natural[index] - 1) ?? search.plainReading()
    const reason = isFree || last < 0 ? null : metreOf(natural) < nearest(regime, metreOf(natural)) ? 'short' : 'long'
    return fitOf(verse, natural, path, reason ? IRREGULAR : 0, reason)
  }

  #tryOn(verse: PackedVerse, last: number): void {
    this.#search.open(verse.from, verse.to, last, this.habits)
    this.#trial.reset(1)
    this.#trial.set(0, this.#search)
  }

  #try(verse: PackedVerse, last: number, regime: Regime): PackedFit {
    this.#tryOn(verse, last)
    return this.#fitOne(verse, last, regime, this.#trial, 0)
  }

  #grantLicences(fitted: FittedVerses, index: number): void {
    const { fits } = fitted
    const { verse } = fits[index]
    if (isLoneInTerzaRima(fitted, index) && !ruledRegime(verse)) {
      this.regimes[index] = only(HENDECASYLLABLE)
      fits[index] = this.#try(verse, this.#finalToken(verse), this.regimes[index])
    }
    this.#tryAsSdrucciolo(fitted, index)
    const fit = fits[index]
    const { varies, measures } = this.regimes[index]
    if (varies && fit.reason === null && measureOf(fit.path) !== measures[0]) fit.licence = 'varies by a syllable'
    if (splitsWord(verse)) fit.licence = 'split word'
    if (fit.reason === null && !fit.doubtful) return
    const host = verse.corrected ? -1 : compositeRhymeHost(fitted, index)
    if (host >= 0) {
      const leaning = this.#try(verse, host, this.regimes[index])
      if (leaning.reason !== null || leaning.strain >= fit.strain) return
      fits[index] = { ...leaning, rival: null, licence: 'composite rhyme' }
    } else if (index > 0 && isHypermetric(fitted, index - 1)) this.#tryAbsorbing(fits, index)
  }

  #tryAsSdrucciolo(fitted: FittedVerses, index: number): void {
    const measure = measureAmongSdruccioli(fitted, index)
    const { verse } = fitted.fits[index]
    if (measure === 0 || ruledRegime(verse)) return
    const fit = this.#try(verse, this.#finalToken(verse), only(measure))
    if (fit.reason !== null || fit.doubtful || afterLastStress(this.#passage, fit.path) < 2) return
    this.regimes[index] = only(measure)
    fitted.fits[index] = fit
  }

  #tryParted(fitted: FittedVerses, index: number, letter: number): void {
    const { passage, fits } = fitted
    const { verse, path, reason, licence } = fits[index]
    const own = passage.table.wordAt(fitted.lastWord(index))
    if (reason !== null || licence !== null || own.isRuledAt(letter)) return
    const word = passage.table.idOf(own.partedAt(letter))
    const fit = this.#try(passage.withWord(verse, path.last, word), path.last, only(measureOf(path)))
    if (fit.reason === null) fits[index] = fit
  }

  #tryAbsorbing(fits: PackedFit[], index: number): void {
    const { verse, strain } = fits[index]
    const { measures, costs } = this.regimes[index]
    if (measures.some((measure) => measure >= COMPOUND)) return
    const shorter = { measures: measures.map((measure) => measure - 1), costs, varies: false }
    const absorbing = this.#try(verse, this.#finalToken(verse), shorter)
    if (absorbing.reason !== null || absorbing.strain >= strain) return
    fits[index] = { ...absorbing, rival: null, licence: 'absorbs a syllable' }
    fits[index - 1].licence = 'hypermetric'
  }

  #tryRhymedStress(fitted: FittedVerses, index: number): void {
    const letter = stressThatRhymes(fitted, index)
    if (letter < 0) return
    const { passage, fits } = fitted
    const { verse, path, reason } = fits[index]
    const word = passage.table.idOf(passage.table.wordAt(fitted.lastWord(index)).stressedAt(letter))
    const fit = this.#try(passage.withWord(verse, path.last, word), path.last, this.regimes[index])
    if (fit.reason === null && (reason !== null || !fit.doubtful)) fits[index] = fit
  }

  /** A last word that is wrongly stressed makes its verse sdrucciolo, or else fit badly. */
  #isSuspect({ path, reason, doubtful, licence }: PackedFit): boolean {
    return (
      path.last >= 0 && licence === null && (reason !== null || doubtful || afterLastStress(this.#passage, path) > 1)
    )
  }

  /** The token with the last stress: the last that has a vowel, unless the scholar has taken its stress away. */
  #finalToken({ from, to, ictusRulings }: PackedVerse): number {
    const last = this.#passage.lastSounded(from, to)
    if (ictusRulings.length === 0 || !ictusRulings.some(({ token, stressed }) => token === last && !stressed))
      return last
    const host = this.#passage.lastSounded(from, from + last)
    return host >= 0 && isMonosyllable(this.#passage, from + last) ? host : last
  }
}

function fitOf(
  verse: PackedVerse,
  path: PackedPath,
  rival: PackedPath | null,
  strain: number,
  reason: Irregularity | null,
): PackedFit {
  return { verse, path, rival, strain, reason, doubtful: reason === null && strain > DOUBTFUL, licence: null }
}

function nearest({ measures }: Regime, metre: number): number {
  return measures.map(lengthOf).reduce((best, next) => (Math.abs(next - metre) < Math.abs(best - metre) ? next : best))
}
