import type { Irregularity } from '../scansion.ts'
import { lastSounded, measureOf, metreOf, type Fit, type Habits, type Path, type Verse } from '../verse.ts'
import { addCompounds, compoundReadings, setCompounds } from './compound.ts'
import { DOUBTFUL, expect, IRREGULAR, measureUnder, only, type Regime } from './expectation.ts'
import { habitsOf } from './habits.ts'
import { compositeRhymeHost, isHypermetric, runsIntoNextVerse, splitsWord } from './licences.ts'
import { isLoneInTerzaRima } from './lone-verse.ts'
import { COMPOUND, HENDECASYLLABLE, lengthOf, simpleMetre } from './metres.ts'
import { lacksMainStress } from './preferences.ts'
import { costIn, profileOf, type Profile } from './profile.ts'
import { stressForRhyme, stressThatRhymes } from './rhymed-stress.ts'
import { beatsOf } from './rhythm.ts'
import { ruledRegime } from './ruled-regime.ts'
import { Search } from './search.ts'

/** Reads verses in the light of one another. */
export class Fitter {
  readonly #search = new Search()

  fit(verses: readonly Verse[], opensStanza: readonly boolean[], withRivals: boolean, given?: Habits): Fit[] {
    const search = this.#search
    const habits = given ?? habitsOf(verses, search)
    const profiles: Profile[] = []
    // Most verses turn out to be hendecasyllables, so that reading is taken while the search is open on them.
    const elevens: (readonly Path[] | null)[] = []
    for (const verse of verses) {
      search.open(verse.tokens, finalToken(verse), habits)
      const profile = profileOf(search)
      profiles.push(profile)
      elevens.push(costIn(profile, 11) < profile.least + DOUBTFUL ? search.readings(10, withRivals) : null)
    }
    const compoundsOf = (index: number): (Path | undefined)[] => compoundReadings(search, verses[index].tokens, habits)
    addCompounds(profiles, compoundsOf)
    const regimes = expect(profiles, opensStanza).map((regime, index) => {
      const ruled = ruledRegime(verses[index])
      if (ruled) setCompounds(profiles[index], compoundsOf(index))
      return ruled ?? regime
    })
    const fits = verses.map((verse, index) => {
      const known = measureUnder(regimes[index], profiles[index]) === 11 ? elevens[index] : null
      const strain = known === null ? Infinity : known[0].cost - profiles[index].least
      if (known !== null && strain <= DOUBTFUL) return fitOf(verse, known[0], known.at(1) ?? null, strain, null)
      return this.#fitOne(verse, finalToken(verse), profiles[index], regimes[index], habits, withRivals)
    })
    for (let index = 0; index < fits.length; index++) {
      if (isLoneInTerzaRima(fits, index) && !ruledRegime(verses[index])) {
        regimes[index] = only(HENDECASYLLABLE)
        fits[index] = this.#fitOne(
          verses[index],
          finalToken(verses[index]),
          profiles[index],
          regimes[index],
          habits,
          withRivals,
        )
      }
      const { varies, measures } = regimes[index]
      if (varies && fits[index].reason === null && measureOf(fits[index].path) !== measures[0][0])
        fits[index].licence = 'varies by a syllable'
      if (splitsWord(verses[index])) fits[index].licence = 'split word'
      if (fits[index].reason !== null || fits[index].doubtful)
        this.#tryLicences(fits, verses, index, regimes[index], habits)
    }
    stressForRhyme(fits)
    for (let index = 0; index < fits.length; index++) {
      if (isSuspect(fits[index])) this.#tryRhymedStress(fits, index, regimes[index], habits, withRivals)
      if (isSuspect(fits[index]) && runsIntoNextVerse(fits, index)) fits[index].licence = 'hypermetric'
    }
    return fits
  }

  #fitOne(verse: Verse, last: number, profile: Profile, regime: Regime, habits: Habits, withRival: boolean): Fit {
    const search = this.#search
    const measure = measureUnder(regime, profile)
    const isFree = regime.measures.length === 0
    const double = measure >= COMPOUND ? compoundReadings(search, verse.tokens, habits)[measure] : undefined
    search.open(verse.tokens, last, habits)
    const [path, rival = null] = double ? [double] : search.readings(measure - 1, withRival)
    if (path !== undefined) {
      const strain = isFree || verse.ruled?.metre ? 0 : Math.max(0, path.cost - profile.least)
      if (strain <= IRREGULAR || measure === profile.natural) {
        const isOutOfPlace =
          !double && strain > DOUBTFUL && lacksMainStress(beatsOf(verse.tokens, path).weak, simpleMetre(measure))
        return fitOf(verse, path, rival, strain, isOutOfPlace ? 'stresses out of place' : null)
      }
    }
    const natural = search.readings(profile.natural - 1, false)[0] ?? search.plainReading()
    const reason = isFree || last < 0 ? null : metreOf(natural) < nearest(regime, metreOf(natural)) ? 'short' : 'long'
    return fitOf(verse, natural, path ?? null, reason ? IRREGULAR : 0, reason)
  }

  #tryRhymedStress(fits: Fit[], index: number, regime: Regime, habits: Habits, withRival: boolean): void {
    const letter = stressThatRhymes(fits, index)
    if (letter < 0) return
    const { verse, path } = fits[index]
    const token = verse.tokens[path.last]
    const tokens = verse.tokens.with(path.last, { ...token, word: token.word.stressedAt(letter) })
    this.#search.open(tokens, path.last, habits)
    const fit = this.#fitOne({ ...verse, tokens }, path.last, profileOf(this.#search), regime, habits, withRival)
    if (fit.reason === null && (fits[index].reason !== null || !fit.doubtful)) fits[index] = fit
  }

  #tryLicences(fits: Fit[], verses: readonly Verse[], index: number, regime: Regime, habits: Habits): void {
    const { verse, strain } = fits[index]
    const host = verse.corrected ? -1 : compositeRhymeHost(verses, index)
    if (host >= 0) {
      this.#search.open(verse.tokens, host, habits)
      const leaning = this.#fitOne(verse, host, profileOf(this.#search), regime, habits, false)
      if (leaning.reason === null && leaning.strain < strain) fits[index] = { ...leaning, licence: 'composite rhyme' }
    } else if (index > 0 && isHypermetric(verses, index - 1)) {
      this.#search.open(verse.tokens, finalToken(verse), habits)
      const simple = regime.measures.filter(([measure]) => measure < COMPOUND)
      if (simple.length === 0) return
      const shorter: Regime = { measures: simple.map(([measure, cost]) => [measure - 1, cost]) }
      const absorbing = this.#fitOne(verse, finalToken(verse), profileOf(this.#search), shorter, habits, false)
      if (absorbing.reason !== null || absorbing.strain >= strain) return
      fits[index] = { ...absorbing, licence: 'absorbs a syllable' }
      fits[index - 1].licence = 'hypermetric'
    }
  }
}

function fitOf(verse: Verse, path: Path, rival: Path | null, strain: number, reason: Irregularity | null): Fit {
  return { verse, path, rival, strain, reason, doubtful: reason === null && strain > DOUBTFUL, licence: null }
}

/** A last word that is wrongly stressed makes its verse sdrucciolo, or else fit badly. */
function isSuspect({ path: { variants, last }, reason, doubtful, licence }: Fit): boolean {
  return (
    last >= 0 &&
    licence === null &&
    (reason !== null || doubtful || variants[last].syllables - variants[last].stressed > 2)
  )
}

/** The token with the last stress: the last that has a vowel, unless the scholar has taken its stress away. */
function finalToken({ tokens, ictusRulings }: Verse): number {
  const last = lastSounded(tokens)
  if (ictusRulings.length === 0) return last
  const leans = ictusRulings.some(({ token, stressed }) => token === last && !stressed)
  return leans && tokens[last].word.variants(false)[0].syllables === 1 && lastSounded(tokens, last) >= 0
    ? lastSounded(tokens, last)
    : last
}

function nearest({ measures }: Regime, metre: number): number {
  const lengths = measures.map(([measure]) => lengthOf(measure))
  return lengths.reduce((best, next) => (Math.abs(next - metre) < Math.abs(best - metre) ? next : best))
}
