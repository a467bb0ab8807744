import type { Sheet } from './sheet.ts'
import { typeOf } from './tidy.ts'
import type { Unit } from './unit.ts'

/** Units whose poems are numbered straight through. */
interface Chain {
  units: Unit[]
  first: number
  last: number
  poems: number
}

/** An edition may skip a few numbers between one book and the next. */
const WIDEST_GAP = 5
/** A group with this share of the numbered poems is the work itself, and the others are appendices. */
const MAIN_SHARE = 0.8

export const isGroup = (unit: Unit): boolean => unit.children.length > 0 && !unit.hasParts
export const isCantica = ({ title }: Unit): boolean => /^(?:inferno|purgatorio|paradiso)$/i.test(title ?? '')

/** The numbers of the outermost numbered units inside a group. */
function numbersIn({ children }: Unit): number[] {
  return children.flatMap((child) => child.head?.number?.value ?? (isGroup(child) ? numbersIn(child) : []))
}

/**
 * The groups among these siblings that a citation does without. `last` is the last number of their poems so far,
 * or 0, and `isFirst` says that no sibling came in an earlier part of the file.
 */
export function uncitedGroups(sheet: Sheet, siblings: readonly Unit[], last: number, isFirst: boolean): Set<Unit> {
  const groups = siblings.filter((unit) => isGroup(unit) && typeOf(unit) !== 'act')
  if (groups.length === 0) return new Set()
  const inVerse = siblings.filter((unit) => sheet.verseCount(unit) > 0)
  const units = inVerse.length > 0 ? inVerse : siblings
  const uncited = new Set<Unit>()
  const chains = chainsOf(units)
  const main = chains.reduce<Chain | undefined>(
    (best, chain) => (chain.poems > (best?.poems ?? 0) ? chain : best),
    undefined,
  )
  const total = chains.reduce((sum, { poems }) => sum + poems, 0)
  const isRivalled = chains.some((chain) => chain !== main && chain.units.some((unit) => !isGroup(unit)))
  if (main && !isRivalled && (last === 0 || main.first > last)) {
    const [first] = main.units
    const isLone =
      isFirst &&
      main.poems >= MAIN_SHARE * total &&
      (first.head === null || (units.length === 1 && typeOf(first) !== 'book'))
    const runsOn = main.units.length > 1 || last > 0
    if (main.units.some(isCantica) ? chains.length === 1 && !runsOn && isLone : runsOn || isLone) {
      for (const unit of main.units) uncited.add(unit)
    }
  }
  for (const group of groups) {
    if (group.head !== null || numbersIn(group).length > 0) continue
    if (group.title === null ? chains.length === 0 || !units.includes(group) : chains.length === 0 && last === 0)
      uncited.add(group)
  }
  return new Set(groups.filter((group) => uncited.has(group)))
}

function chainsOf(units: readonly Unit[]): Chain[] {
  const chains: Chain[] = []
  for (const unit of units) {
    const numbers = isGroup(unit) ? numbersIn(unit) : [unit.head?.number?.value ?? []].flat()
    if (numbers.length === 0) continue
    const [first, end] = [numbers[0], numbers[numbers.length - 1]]
    const goesOn = (chain: Chain): boolean =>
      first >= chain.last && first > 1 && (unit.head === null || !isGroup(unit) || first <= chain.last + WIDEST_GAP)
    const chain =
      chains.slice(-3).findLast(goesOn) ??
      (isGroup(unit) ? undefined : chains.findLast(({ units }) => !isGroup(units[units.length - 1])))
    if (chain === undefined) chains.push({ units: [unit], first, last: end, poems: numbers.length })
    else {
      chain.units.push(unit)
      chain.last = end
      chain.poems += numbers.length
    }
  }
  return chains
}
