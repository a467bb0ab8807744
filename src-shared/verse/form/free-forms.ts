// The names of poems that repeat no stanza.
import type { VerseEnds } from '../rhyme/verse-ends.ts'
import type { Poem } from './forms.ts'
import { isHendecasyllabic, isIsometric, isLyric, printedStanzas, rhymedShare } from './measures.ts'
import { byRules, type Rule } from './rule.ts'
import { fitOf, placed, scheme } from './scheme.ts'
import { commonest, lengthOf, piedeOf, stanzaOf } from './stanza.ts'

export interface FreeTraits {
  length: number
  /** How many blocks it is printed in. */
  blocks: number
  /** Speakers share it, or arias stand beside it. */
  isDramatic: boolean
  /** No other passage shares its poem. */
  isWhole: boolean
  isHendecasyllabic: boolean
  isIsometric: boolean
  /** Hendecasyllables, with settenari or quinari. */
  isLyric: boolean
  /** The share of its verses that pass the test. */
  share(test: (metre: number) => boolean): number
  /** The share that rhymes with a verse near by. */
  rhymed: number
  /** The share that takes up the rhyme of the verse before: at its end, and inside it. */
  paired: number
  echoing(): number
  /** The share of the verses in its two commonest metres. */
  regularity(): number
  /** The share of the verses within a syllable of its commonest metre. */
  nearUsual(): number
  /** The share that ends in a sdrucciolo. */
  sdruccioli: number
  /** Its blocks, but for the last, are three or more, and within two verses of one length. */
  hasLikeBlocks: boolean
  closesWithRhyme: boolean
  closesWithTronco: boolean
  /** Whether it keeps this scheme, and has its length. */
  rhymes(letters: string): boolean
  /** The length of each of two like parts that open it, or 0. */
  piede(): number
  /** Its even verses are shorter than its odd ones, by so many syllables. */
  limp(): number
}

const isUnrhymed = ({ rhymed }: FreeTraits): boolean => rhymed < 0.3
const isBarbarian = (p: FreeTraits): boolean =>
  p.length > 1 && isUnrhymed(p) && p.sdruccioli < 0.25 && p.share((metre) => metre >= 12 && metre <= 18) > 0.85
const isMixed = (p: FreeTraits): boolean => p.isLyric && !p.isHendecasyllabic
const isSelva = (p: FreeTraits): boolean =>
  p.share((metre) => metre === 11 || metre === 7 || metre === 5) > 0.85 && !p.isHendecasyllabic

// prettier-ignore
export const FREE_FORMS: readonly Rule<FreeTraits>[] = [
  { form: 'ottava rima', variety: 'isolated stanza', reason: 'form:oneOctave', confidence: 0.8, example: 'ABABABCC',
    matches: (p) => p.isHendecasyllabic && p.rhymes('ABABABCC') },
  { form: 'strambotto', variety: 'rispetto', reason: 'form:rispetto', confidence: 0.9, example: 'ABABCCDD',
    matches: (p) => p.isHendecasyllabic && ['ABABCCDD', 'ABABCCDDEE', 'ABABABCCDD'].some(p.rhymes) },
  { form: 'strambotto', reason: 'form:strambotto', confidence: 0.9, example: 'ABABABAB',
    matches: (p) => p.isHendecasyllabic && p.isWhole && ['ABABABAB', 'ABABAB'].some(p.rhymes) },
  { form: 'sesta rima', variety: 'isolated stanza', reason: 'form:sestaRima', confidence: 0.8, example: 'ABABCC',
    matches: (p) => p.isIsometric && !p.isDramatic && p.rhymes('ABABCC') },
  { form: 'aria', reason: 'form:aria', confidence: 0.9, example: '._._.._AA a8b8a8c8! d8d8b8c8!',
    matches: (p) => p.length >= 2 && p.length <= 24 && p.share((metre) => metre === 11) < 0.3 && p.rhymed >= 0.4 && p.isDramatic && !p.isWhole },
  { form: 'quatrains', variety: 'isolated stanza', reason: 'form:oneQuatrain', confidence: 0.85, example: 'ABBA',
    matches: (p) => p.length === 4 && p.rhymed >= 0.5 && !p.isDramatic },
  { form: 'couplets', variety: 'isolated stanza', reason: 'form:couplets', confidence: 0.85, example: 'AA',
    matches: (p) => p.rhymes('AA') && !p.isDramatic },

  { form: 'recitative', reason: 'form:recitative', confidence: 0.85, example: '_____._AA a8b8a8c8! d8d8b8c8!',
    matches: (p) => p.isDramatic && !p.isWhole && p.isLyric && p.length <= 60 && p.closesWithRhyme && isUnrhymed(p) },
  { form: 'blank verse', reason: 'form:blankVerse', confidence: 0.97, example: '_________ ___________',
    matches: (p) => p.isHendecasyllabic && isUnrhymed(p) && p.length >= 6 },
  { form: 'elegiac couplets', reason: 'form:elegiacCouplets', confidence: 0.8, example: '_16_13_15_13_16_14_17_13',
    matches: (p) => isBarbarian(p) && p.limp() >= 0.8 },
  { form: 'hexameters', reason: 'form:hexameters', confidence: 0.85, example: '_16_15_14_16_15_17_16_15',
    matches: (p) => isBarbarian(p) && p.length >= 4 && p.share((metre) => metre >= 13 && metre <= 17) > 0.85 && p.share((metre) => metre === 14) < 0.9 },
  { form: 'frottola', reason: 'form:frottola', confidence: 0.8, example: 'aaB(b)C(c)DdeeF(f)Ggh(h)I(i)J(j)K(k)LlmmnN(n)O',
    matches: (p) => p.length > 20 && p.echoing() + p.paired >= 0.45 && (p.echoing() >= 0.15 || (!p.isLyric && !p.isIsometric && !p.isDramatic)) },
  { form: 'recitative', reason: 'form:recitative', confidence: 0.9, example: '._._.._A_.b_ c8d8d8c8!',
    matches: (p) => p.isDramatic && (!p.isWhole || p.share((metre) => metre === 7) > 0) && (isSelva(p) || (p.isLyric && (p.length < 40 || p.rhymed < 0.6))) },
  { form: 'canzone', variety: 'isolated stanza', reason: 'form:oneStanza', confidence: 0.68, example: 'aBbCaBbCCddCEE',
    matches: (p) => p.isLyric && p.length >= 13 && p.length <= 24 && p.rhymed > 0.8 && p.piede() >= 3 },
  { form: 'recitative', reason: 'form:loneRecitative', confidence: 0.6, example: '._._.._.__.bB',
    matches: (p) => isMixed(p) && p.blocks === 1 && p.length >= 6 && p.length <= 40 && p.rhymed < 0.45 && p.closesWithRhyme },
  { form: 'madrigal', reason: 'form:madrigal', confidence: 0.85, example: 'aBbAccDD',
    matches: (p) => isSelva(p) && p.length >= 5 && p.length <= 16 && p.rhymed >= 0.45 && (p.isLyric || !p.closesWithTronco) },
  { form: 'madrigal', reason: 'form:evenMadrigal', confidence: 0.7, example: 'ABBACDDCEE',
    matches: (p) => p.isHendecasyllabic && p.length >= 6 && p.length <= 13 && p.rhymed >= 0.6 && p.closesWithRhyme },
  { form: 'madrigal', reason: 'form:longMadrigal', confidence: 0.6, example: 'aBbAcDdCeeFfgGhhII',
    matches: (p) => isMixed(p) && p.blocks === 1 && p.length > 16 && p.length <= 22 && p.rhymed >= 0.8 && p.isWhole },
  { form: 'blank verse', reason: 'form:shortBlankVerse', confidence: 0.85, example: '_8_8_8_8_8_8_8_8_8',
    matches: (p) => p.isIsometric && p.regularity() > 0.9 && isUnrhymed(p) && p.length >= 8 },
  { form: 'canzone', reason: 'form:unevenCanzone', confidence: 0.6, example: 'ABbCAcCDDE|AbBAaCcDDcE|aBCaBCDdEE|AAbcCBDeeDFF',
    matches: (p) => p.hasLikeBlocks && p.rhymed > 0.75 && p.share((metre) => metre === 11) > 0.2 },
  { form: 'canzone libera', reason: 'form:rhymedThrough', confidence: 0.6, example: 'aBbAcDdCeeFgHgFhIjIjkLLkMnnM',
    matches: (p) => isSelva(p) && p.length >= 12 && p.rhymed > 0.8 },
  { form: 'canzone libera', reason: 'form:canzoneLibera', confidence: 0.85, example: '._.a_A ._bB_.cC._dd_ ._E.f_Fe_.',
    matches: (p) => isSelva(p) && p.length >= 12 && p.blocks > 1 },
  { form: 'canzone libera', variety: 'selva', reason: 'form:selva', confidence: 0.75, example: '._.a_A._bB_.cC._dd_._E.f_Fe_.',
    matches: (p) => isSelva(p) && p.length >= 12 },
  { form: 'aria', reason: 'form:loneAria', confidence: 0.65, example: 'aabc! ddebc!',
    matches: (p) => p.length >= 5 && p.length <= 16 && p.blocks <= 2 && p.share((metre) => metre < 11) > 0.8 && p.rhymed >= 0.5 && p.closesWithTronco },
  { form: 'blank verse', reason: 'form:looseBlankVerse', confidence: 0.65, example: '_8_8_8_8_8_8_8_4_8_8_8_8_8_8_8_8_8_4',
    matches: (p) => p.length >= 12 && p.rhymed < 0.2 && p.nearUsual() >= 0.75 },
  { form: 'free verse', reason: 'form:freeVerse', confidence: 0.8, example: '_9_15_12_18_20_13_6_23_4_9_',
    matches: (p) => p.length >= 6 && p.isWhole && p.regularity() < 0.5 && (isUnrhymed(p) || (p.rhymed < 0.8 && p.share((metre) => metre > 12) >= 0.15)) },
]

export function freePoem(
  ends: VerseEnds,
  start: number,
  end: number,
  setting: Pick<FreeTraits, 'isDramatic' | 'isWhole'> = { isDramatic: false, isWhole: true },
): Poem {
  const length = end - start
  const stanzas = printedStanzas(ends, start, end)
  const sizes = stanzas.slice(1).map((at, index) => at - stanzas[index])
  const usualSize = commonest(sizes)
  const share = (test: (verse: number) => boolean): number => ends.count(start, end, test) / length
  const metres = Array.from({ length }, (_, place) => lengthOf(ends, start + place))
  let [echoing, kept] = [null as number | null, null as string | null]
  const traits: FreeTraits = {
    ...setting,
    length,
    blocks: stanzas.length,
    isHendecasyllabic: isHendecasyllabic(ends, start, end),
    isIsometric: isIsometric(ends, start, end),
    isLyric: isLyric(ends, start, end),
    share: (test) => metres.filter(test).length / length,
    rhymed: rhymedShare(ends, start, end),
    paired: share((verse) => verse > start && ends.rhyme(verse - 1, verse)),
    echoing: () => (echoing ??= share((verse) => verse > start && ends.echoes(verse, verse - 1))),
    regularity() {
      const usual = commonest(metres)
      const others = metres.filter((metre) => metre !== usual)
      const next = commonest(others)
      return 1 - others.filter((metre) => metre !== next).length / length
    },
    nearUsual() {
      const usual = commonest(metres)
      return traits.share((metre) => Math.abs(metre - usual) <= 1)
    },
    sdruccioli: share((verse) => ends.verses[verse].ending === 'sdrucciolo'),
    hasLikeBlocks: sizes.length > 2 && sizes.every((size) => size >= 7 && Math.abs(size - usualSize) <= 2),
    closesWithRhyme: [2, 3].some((back) => back <= length && ends.weight(end - 1, end - back) > 0.5),
    closesWithTronco: ends.verses[end - 1].ending === 'tronco',
    rhymes(letters) {
      const isKept = letters.length === length && fitOf(ends, start, scheme(letters)) >= 0.86
      if (isKept) kept = letters
      return isKept
    },
    piede: () => piedeOf(stanzaOf(ends, [start], length), 0, 4),
    limp: () => (length % 2 ? 0 : (2 * metres.reduce((sum, metre, at) => sum + (at % 2 ? -metre : metre), 0)) / length),
  }
  const poem: Poem = { ...byRules(FREE_FORMS, traits), start, end, stanzas }
  if (kept !== null) poem.expected = placed(scheme(kept), start)
  if (poem.variety === 'isolated stanza' || poem.form === 'strambotto') {
    poem.stanzas = [start]
    poem.model = stanzaOf(ends, [start], length)
  }
  return poem
}
