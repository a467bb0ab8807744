// The metres that the scanner knows. A new one is a row; each row's example is a test.

interface Named {
  name: string
  /** What it costs a poem to take the metre up, as a natural logarithm. Infinite for one that stands only among others. */
  rarity: number
  example: string
}

export interface SimpleMetre extends Named {
  lastStress: number
  /** A stress must fall on one of these. */
  needsOneOf?: readonly number[]
  /** The stresses that it mostly keeps, before its last. */
  cadence?: readonly number[]
}

/** Two verses on one line. Each half may end tronco or sdrucciolo, and no synalepha crosses from one to the other. */
export interface CompoundMetre extends Named {
  /** The ways to make it, the commonest first. A half that is `tronco` must end on its stress. */
  halves: readonly (readonly [string, string])[]
  /** A stress stands this many syllables before the last one, and one syllable after it. */
  close?: number
}

export type Metre = SimpleMetre | CompoundMetre

// prettier-ignore
export const SIMPLE_METRES: readonly SimpleMetre[] = [
  { name: 'bisillabo', lastStress: 1, rarity: 3.5, example: 'Dietro' },
  { name: 'ternario', lastStress: 2, rarity: 3.5, example: 'Si tace' },
  { name: 'quadrisillabo', lastStress: 3, rarity: 3.5, example: 'Damigella' },
  { name: 'quinario', lastStress: 4, rarity: 3.5, example: 'Viva Arlecchini' },
  { name: 'senario', lastStress: 5, cadence: [2], rarity: 3.5, example: 'Fratelli d’Italia' },
  { name: 'settenario', lastStress: 6, rarity: 2, example: 'Chiare, fresche et dolci acque' },
  { name: 'ottonario', lastStress: 7, cadence: [3], rarity: 3.5, example: 'Quant’è bella giovinezza' },
  { name: 'novenario', lastStress: 8, cadence: [5], rarity: 3.5, example: 'Il giorno fu pieno di lampi' },
  { name: 'decasillabo', lastStress: 9, cadence: [3, 6], rarity: 3.5, example: 'S’ode a destra uno squillo di tromba' },
  { name: 'endecasillabo', lastStress: 10, needsOneOf: [4, 6], rarity: 0, example: 'Nel mezzo del cammin di nostra vita' },
  { name: 'dodecasillabo', lastStress: 11, rarity: 6, example: 'Sopra la città deserta il buio scende' },
]

// The halves have to end with words, which is unlikely to happen by chance, so these are no rarer than a short verse.
// The last two are Carducci's "barbarian" likenesses of the Latin metres.
// prettier-ignore
export const COMPOUND_METRES: readonly CompoundMetre[] = [
  { name: 'doppio quinario', halves: [['quinario', 'quinario']], rarity: 3.5, example: 'Al mio cantuccio, donde non sento' },
  { name: 'doppio senario', halves: [['senario', 'senario']], rarity: 3.5, example: 'Dagli atrii muscosi, dai fori cadenti' },
  { name: 'doppio settenario', halves: [['settenario', 'settenario']], rarity: 3.5, example: 'Su i campi di Marengo batte la luna; fosco' },
  { name: 'doppio ottonario', halves: [['ottonario', 'ottonario']], rarity: 3.5, example: 'Quando cadono le foglie, quando emigrano gli augelli' },
  { name: 'doppio novenario', halves: [['novenario', 'novenario']], rarity: 3.5, example: 'Loreto impagliato ed il busto d’Alfieri, di Napoleone' },
  { name: 'doppio settenario-ottonario', rarity: Infinity, example: 'la mia mente sta pensosa di tanta crudeltate', halves: [
    ['ottonario', 'settenario'], ['settenario', 'ottonario']] },
  { name: 'doppio ottonario-novenario', rarity: Infinity, example: 'il caminetto un po’ tetro, le scatole senza confetti', halves: [
    ['ottonario', 'novenario'], ['novenario', 'ottonario']] },
  { name: 'esametro', close: 3, rarity: 7, example: 'Tra le battaglie, Omero, nel carme tuo sempre sonanti', halves: [
    ['settenario', 'novenario'], ['settenario', 'ottonario'], ['senario', 'novenario'], ['quinario', 'novenario'],
    ['quinario', 'decasillabo'], ['ottonario', 'novenario'], ['settenario', 'decasillabo'], ['senario', 'decasillabo'],
    ['senario', 'ottonario'], ['ottonario', 'ottonario']] },
  { name: 'pentametro', rarity: Infinity, example: 'spiriti reduci son, guardano e chiamano a me', halves: [
    ['settenario', 'settenario'], ['quinario', 'settenario'], ['senario', 'settenario'], ['quinario', 'senario'],
    ['settenario', 'ottonario tronco'], ['ottonario tronco', 'ottonario tronco'], ['senario tronco', 'ottonario tronco'],
    ['settenario', 'senario'], ['senario', 'senario']] },
]

export const METRES: readonly Metre[] = [...SIMPLE_METRES, ...COMPOUND_METRES]

/** Those that a user can give to a verse. */
export const METRE_NAMES: readonly string[] = METRES.map(({ name }) => name)

/** Positions fit in the bits of a mask. A longer line is read word by word, each at its cheapest. */
export const POSITIONS = 31

/**
 * A metre as one number, by which the search indexes its costs: the last stress's position plus one, or `COMPOUND`
 * plus a row of `COMPOUND_METRES`. 0 is none.
 */
export type Measure = number
export const COMPOUND = POSITIONS + 1
export const MEASURES = COMPOUND + COMPOUND_METRES.length

const BY_NAME = new Map<string, Measure>([
  ...SIMPLE_METRES.map(({ name, lastStress }) => [name, lastStress + 1] as const),
  ...COMPOUND_METRES.map(({ name }, row) => [name, COMPOUND + row] as const),
])

/** Also for `verso di 13 sillabe`. 0 for a name that is no metre's. */
export function measureNamed(name: string): Measure {
  const count = Number(/^verso di (\d+) sillabe$/.exec(name)?.[1] ?? 0)
  return BY_NAME.get(name) ?? (count < COMPOUND ? count : 0)
}

export const HENDECASYLLABLE = measureNamed('endecasillabo')

const BY_COUNT: SimpleMetre[] = []
for (const metre of SIMPLE_METRES) BY_COUNT[metre.lastStress + 1] = metre

/** A count that has no row is a metre all the same, and as rare as any. */
export function simpleMetre(count: number): SimpleMetre {
  return BY_COUNT[count] ?? { name: `verso di ${count} sillabe`, lastStress: count - 1, rarity: 6, example: '' }
}

export function metreAt(measure: Measure): Metre {
  return measure >= COMPOUND ? COMPOUND_METRES[measure - COMPOUND] : simpleMetre(measure)
}

export interface Half {
  measure: Measure
  isTronco: boolean
}

function halfNamed(name: string): Half {
  return { measure: measureNamed(name.replace(/ tronco$/, '')), isTronco: name.endsWith(' tronco') }
}

const HALVES = COMPOUND_METRES.map(({ halves }) => halves.map((pair) => pair.map(halfNamed)))

/** The ways to make a compound measure, each as its two halves. */
export function halvesOf(measure: Measure): readonly (readonly Half[])[] {
  return HALVES[measure - COMPOUND]
}

/** The count of syllables; for a compound measure, that of its commonest make. */
export function lengthOf(measure: Measure): number {
  return measure < COMPOUND ? measure : halvesOf(measure)[0].reduce((sum, half) => sum + half.measure, 0)
}
