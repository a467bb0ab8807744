// The ways in which a poem puts metres together. A new one is a row. Costs are natural logarithms.

/** Metres that a poem mixes in any order. The first leads, and the others may be few. */
export interface Mixture {
  metres: readonly string[]
  /** What it costs a poem to take it up. */
  rarity: number
  /** The least that a verse pays for its choice among them. */
  least: number
}

export const MIXTURES: readonly Mixture[] = [
  { metres: ['endecasillabo', 'settenario'], rarity: 2, least: 0.05 },
  { metres: ['endecasillabo', 'quinario'], rarity: 5, least: 0.2 },
  { metres: ['endecasillabo', 'settenario', 'quinario'], rarity: 6, least: 0.3 },
  { metres: ['ottonario', 'quadrisillabo'], rarity: 6, least: 0.2 },
  { metres: ['doppio quinario', 'quinario'], rarity: 6, least: 0.1 },
  { metres: ['doppio senario', 'senario'], rarity: 6, least: 0.1 },
  { metres: ['doppio settenario', 'settenario'], rarity: 6, least: 0.1 },
  { metres: ['doppio settenario', 'doppio settenario-ottonario'], rarity: 9, least: 0.5 },
  { metres: ['doppio novenario', 'doppio ottonario', 'doppio ottonario-novenario'], rarity: 9, least: 0.4 },
]

/** Metres that come round in a fixed order. A verse that may have one of several has them with `or` between. */
export interface Strophe {
  name: string
  verses: readonly string[]
  rarity: number
}

// prettier-ignore
export const STROPHES: readonly Strophe[] = [
  { name: 'alcaic', verses: ['doppio quinario', 'doppio quinario', 'novenario', 'decasillabo or doppio quinario'], rarity: 5 },
  { name: 'elegiac couplet', verses: ['esametro', 'pentametro'], rarity: 7 },
  { name: 'hexameter and short verse', verses: ['esametro', 'settenario or novenario'], rarity: 8 },
]

/**
 * Early verse, and above all sung verse, may have a syllable more or fewer than its metre (anisosyllabism). A poem must
 * do so often for it to be a licence, since a corrupt verse looks the same.
 */
export interface Variation {
  metre: string
  mayBe: readonly string[]
}

export const VARIATIONS: readonly Variation[] = [
  { metre: 'settenario', mayBe: ['senario', 'ottonario'] },
  { metre: 'ottonario', mayBe: ['settenario', 'novenario'] },
  { metre: 'novenario', mayBe: ['ottonario', 'decasillabo'] },
  { metre: 'endecasillabo', mayBe: ['decasillabo', 'dodecasillabo'] },
]
