const SIMPLE =
  'bisillabo ternario quadrisillabo quinario senario settenario ottonario novenario decasillabo endecasillabo'
const NAMES = ['', '', ...SIMPLE.split(' '), 'dodecasillabo']

/** The metres that are doubled, by the length of a half. */
export const DOUBLED: readonly number[] = [5, 6, 7, 8, 9]

/** Those that a user can give to a verse. */
export const METRE_NAMES: readonly string[] = [...NAMES.slice(2), ...DOUBLED.map((half) => `doppio ${NAMES[half]}`)]

export function metreName(metre: number, isDouble: boolean): string {
  if (isDouble) return `doppio ${NAMES[metre / 2]}`
  return NAMES[metre] ?? `verso di ${metre} sillabe`
}
