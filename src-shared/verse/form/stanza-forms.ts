// The names of poems that repeat a stanza.
import type { Span } from '../../text/document.ts'
import type { VerseEnds } from '../rhyme/verse-ends.ts'
import type { Poem } from './forms.ts'
import { isHendecasyllabic, isIsometric, isLyric, rhymedShare } from './measures.ts'
import { byRules, type Rule } from './rule.ts'
import { placed, scheme } from './scheme.ts'
import { piedeOf, rhymesOf, type Stanza } from './stanza.ts'

export interface StanzaTraits extends Stanza {
  /** Whether its rhymes are just those of one of these schemes. */
  rhymes(schemes: string): boolean
  /** The share of the poem's verses that rhyme. */
  rhymed: number
  hasPiedi: boolean
  /** Verses before the first stanza hold the rhyme to which every stanza returns. */
  hasRipresa: boolean
  isHendecasyllabic: boolean
  isIsometric: boolean
  /** Hendecasyllables, with settenari or quinari. */
  isLyric: boolean
  /** No place in it calls for a tronco or a sdrucciolo. */
  isPiano: boolean
  longest: number
}

const between = (metre: number, least: number, most: number): boolean => metre >= least && metre <= most
const isUnrhymed = ({ rhymed }: StanzaTraits): boolean => rhymed < 0.35
/** A canzone may have sdruccioli and tronchi too, but unlike an ode's they rhyme. */
const endsAsCanzone = (s: StanzaTraits): boolean => s.isPiano || (s.isLyric && s.length >= 11 && s.rhymed > 0.9)
const isSestet = (s: StanzaTraits): boolean => s.length === 6 && (s.isHendecasyllabic || s.isIsometric)

// prettier-ignore
export const STANZA_FORMS: readonly Rule<StanzaTraits>[] = [
  { form: 'ballata', variety: 'zejel', reason: 'form:zejel', confidence: 0.95, example: 'XX AAAX BBBX CCCX',
    matches: (s) => s.hasRipresa && s.rhymes('AAAX') },
  { form: 'ballata', reason: 'form:ballata', confidence: 0.97, example: 'xx ababbx cdcddx efeffx',
    matches: (s) => s.hasRipresa },

  { form: 'elegiac couplets', reason: 'form:elegiacCouplets', confidence: 0.9, example: '_16_14 _15_13 _16_14 _16_13',
    matches: (s) => s.length === 2 && isUnrhymed(s) && (!s.isIsometric || s.metres[0] > s.metres[1]) && between(s.metres[0], 13, 17) && between(s.metres[1], 11, 16) },
  { form: 'alcaic', reason: 'form:alcaic', confidence: 0.95, example: '3×~10~10_9_10',
    matches: (s) => s.length === 4 && s.metres.slice(0, 2).every((metre, at) => between(metre, 9, 11) && s.endings[at] === 'sdrucciolo')
      && s.metres[2] === 9 && between(s.metres[3], 9, 11) },
  { form: 'sapphic', reason: 'form:sapphic', confidence: 0.95, example: '3×ABAb5',
    matches: (s) => s.length === 4 && s.metres.slice(0, 3).every((metre) => between(metre, 10, 11)) && s.metres[3] === 5 && !s.isChained },
  { form: 'asclepiadean', reason: 'form:asclepiadean', confidence: 0.85, example: '3×~~~~7',
    matches: (s) => s.length === 4 && isUnrhymed(s) && s.longest >= 10 && s.endings.filter((ending) => ending === 'sdrucciolo').length >= 3 },

  { form: 'terza rima', variety: 'paired tercets', reason: 'form:pairedTercets', confidence: 0.85, example: '3×ABACBC',
    matches: (s) => s.isHendecasyllabic && (s.rhymes('ABACBC') || (s.rhymes('ABA') && s.carried.includes(1))) },
  { form: 'terza rima', reason: 'form:looseTercets', confidence: 0.6, example: '4×A_A',
    matches: (s) => s.isHendecasyllabic && s.rhymes('ABA') },
  { form: 'serventese', reason: 'form:serventese', confidence: 0.9, example: 'AAAb5 BBBc5 CCCd5 DDDe5',
    matches: (s) => s.isChained && between(s.length, 3, 6) && s.carried.length === 0 && !s.rhymes('ABA') },
  { form: 'ottava rima', reason: 'form:ottavaRima', confidence: 0.99, example: '2×ABABABCC',
    matches: (s) => s.isHendecasyllabic && s.rhymes('ABABABCC ABABABAB') },
  // The cantari are often a syllable off.
  { form: 'ottava rima', reason: 'form:ottavaRima', confidence: 0.9, example: '3×A12B10AB12A10BC12C10',
    matches: (s) => s.rhymes('ABABABCC') && s.metres.every((metre) => metre === 0 || between(metre, 10, 12)) },
  { form: 'strambotto', variety: 'rispetto', reason: 'form:rispetto', confidence: 0.85, example: '2×ABABCCDD',
    matches: (s) => s.isHendecasyllabic && s.rhymes('ABABCCDD') && s.carried.length < 4 && s.echoed.length === 0 },
  { form: 'blank verse', reason: 'form:blankVerse', confidence: 0.9, example: '3×_____',
    matches: (s) => s.length !== 4 && s.length > 2 && isUnrhymed(s) && s.metres.filter((metre) => metre !== 11).length <= s.length / 10 },
  { form: 'sesta rima', reason: 'form:sestaRima', confidence: 0.97, example: '3×ABABCC',
    matches: (s) => isSestet(s) && s.rhymes('ABABCC ABBACC') },
  { form: 'couplets', reason: 'form:couplets', confidence: 0.75, example: '3×a9a9b9b9c9c9',
    matches: (s) => s.rhymes('AABBCC') && s.isPiano && s.longest - Math.min(...s.metres) <= 1 },
  { form: 'sesta rima', reason: 'form:sestets', confidence: 0.85, example: '3×ABBCCA',
    matches: (s) => isSestet(s) && s.longest >= 11 && s.rhymed > 0.8 && s.isPiano && !s.rhymes('AABCCB ABCABC') },
  { form: 'quatrains', reason: 'form:quatrains', confidence: 0.95, example: '4×abba',
    matches: (s) => s.length === 4 },
  { form: 'couplets', reason: 'form:couplets', confidence: 0.95, example: '6×AA',
    matches: (s) => s.length === 2 },

  { form: 'canzone', reason: 'form:canzone', confidence: 0.98, example: '3×abCabCcdeeDfF',
    matches: (s) => s.hasPiedi && s.length >= 7 && endsAsCanzone(s) && (s.longest >= 11 || s.length >= 11) && s.longest <= 12 },
  { form: 'canzone', reason: 'form:undividedCanzone', confidence: 0.8, example: '3×AbCCbDdEEFF',
    matches: (s) => s.length >= 7 && endsAsCanzone(s) && !isUnrhymed(s) && (s.isLyric || (s.length >= 8 && s.longest === 11)) },
  { form: 'canzonetta', reason: 'form:canzonettaWithPiedi', confidence: 0.9, example: '3×abcabcddc',
    matches: (s) => s.hasPiedi && s.length >= 7 && s.isPiano && s.longest <= 10 },
  { form: 'canzonetta', reason: 'form:canzonetta', confidence: 0.85, example: '3×a8a4b8c8c4b8',
    matches: (s) => s.longest <= 8 && !isUnrhymed(s) && (s.longest !== 7 || s.isPiano) },
  { form: 'ode', reason: 'form:ode', confidence: 0.6, example: '4×AABCCB',
    matches: (s) => s.isHendecasyllabic },
  { form: 'ode', reason: 'form:ode', confidence: 0.85, example: '4×~7a~7abB',
    matches: () => true },
]

/** Names the poem that repeats the stanza. `stanzas` are all its parts, with any ripresa or congedo. */
export function stanzaPoem(ends: VerseEnds, span: Span, stanzas: number[], model: Stanza): Poem {
  const { start } = span
  // A long poem is like its beginning.
  const end = Math.min(span.end, start + 300)
  const shape = rhymesOf(model).join()
  const refrain = refrainOf(ends, start, model)
  const traits: StanzaTraits = {
    ...model,
    rhymes: (schemes) =>
      schemes
        .split(' ')
        .some((one) => one.length === model.length && rhymesOf({ ...model, groups: scheme(one) }).join() === shape),
    rhymed: Math.max(
      rhymedShare(ends, start, end, Math.min(model.length, 6)),
      new Set([...model.groups.flat(), ...model.carried]).size / model.length,
    ),
    hasPiedi: piedeOf(model) > 0,
    hasRipresa: refrain !== null,
    isHendecasyllabic: isHendecasyllabic(ends, start, end),
    isIsometric: isIsometric(ends, start, end),
    isLyric: isLyric(ends, start, end),
    isPiano: model.endings.every((ending) => ending === 'piano'),
    longest: Math.max(...model.metres),
  }
  const expected = model.starts.flatMap((at) => placed(model.groups, at))
  if (refrain !== null) expected.push([refrain, ...model.starts.map((at) => at + model.length - 1)])
  // Four printed verses are a quatrain, however they rhyme.
  const isPlain = model.length === 4 && stanzas.every((at, index) => at === start + 4 * index && ends.breaks[at])
  return {
    ...byRules(STANZA_FORMS, traits, isPlain && model.groups.length > 0 ? 1 : model.kept),
    start,
    end: span.end,
    stanzas,
    expected,
    model,
  }
}

const LONGEST_RIPRESA = 8

/** The verse of a ripresa to whose rhyme the stanzas return, at their end and not before. */
function refrainOf(ends: VerseEnds, start: number, { starts, length }: Stanza): number | null {
  const share = (verse: number, place: number): number =>
    starts.filter((at) => ends.weight(verse, at + place) >= 0.5).length / starts.length
  if (length < 3) return null
  for (let verse = Math.min(starts[0], start + LONGEST_RIPRESA) - 1; verse >= start; verse--) {
    if (share(verse, length - 1) >= 0.6 && share(verse, 1) < 0.6) return verse
  }
  return null
}
