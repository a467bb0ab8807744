import { typeNamed } from './division-types.ts'
import { LONGEST_EPIGRAPH } from './head-outline.ts'
import type { Numeral } from './heads.ts'
import type { Sheet } from './sheet.ts'
import { newUnit, ownRanges, type Unit } from './unit.ts'
import { untitledPoems } from './untitled-poems.ts'

const COLLECTION =
  /\b(?:sonetti|canzoni|rime|ballate|madrigali|poesie|odi|inni|epigrammi|satire|e[cg]loghe|elegie|canti|versi|appendice|libro|parte)\b/i
/** A title over more numbers than this is a collection's. */
const MOST_PARTS = 15

export function typeOf({ head, declared }: Unit): string | null {
  return typeNamed(head?.word) ?? typeNamed(declared ?? undefined)
}

const isNameless = (unit: Unit): boolean => unit.head === null && unit.title === null && !unit.isMarked
const isArgument = (unit: Unit): boolean => typeOf(unit) === 'argument' || typeNamed(unit.title ?? '') === 'argument'

/** Leaves every verse in a unit that has no children, and no unit without text or with nothing but one other. */
export function tidy(sheet: Sheet, stanzaHeads: ReadonlyMap<number, Numeral>, unit: Unit, isRoot = true): void {
  const isCanto = unit.head !== null && (typeOf(unit) === 'canto' || unit.children.every(isArgument))
  unit.children = unit.children.filter((child) => sheet.hasText(child) && !(isCanto && isArgument(child)))
  if (unit.children.length === 0 && !isRoot) {
    if (unit.counters === null || isNameless(unit)) unit.children = untitledPoems(sheet, stanzaHeads, unit)
  } else {
    addLooseVerses(sheet, unit)
    for (const child of unit.children) tidy(sheet, stanzaHeads, child, false)
    unit.children = unit.children.flatMap((child) => unwrapped(sheet, child))
  }
  addLooseVerses(sheet, unit, unit.children.length > 0)
  markParts(unit)

  const withVerse = unit.children.filter((child) => sheet.verseCount(child) > 0)
  const [only] = withVerse
  if (isRoot || withVerse.length !== 1 || only.children.length > 0 || only.divisions !== null) return
  if (only.head === null && unit.head !== null) {
    if (typeOf(unit) !== 'act' && !/^testo$/i.test(only.title ?? '')) unit.title ??= only.title
    unit.children = []
  } else if (unit.head === null && !only.head?.word) only.title ??= unit.title
}

/** The poems found in a unit take its place if it has no name, or if its head stands in the first one's markup. */
function unwrapped(sheet: Sheet, unit: Unit): Unit[] {
  const first = unit.children.at(0)
  if (first === undefined || unit.isMarked) return [unit]
  if (isNameless(unit)) return unit.children
  if (first.from !== unit.from || !sheet.groups.has(first.from) || first.title !== null) return [unit]
  Object.assign(first, { head: unit.head ?? first.head, title: unit.title })
  return unit.children
}

function addLooseVerses(sheet: Sheet, unit: Unit, isWanted = true): void {
  // What opens a later part of the file goes on with the unit's own verses.
  const ranges = isWanted ? ownRanges(unit).filter(({ from }) => from > 0 || unit.counters === null) : []
  const loose = ranges.filter((range) => sheet.verseCount(range) > 0)
  if (loose.length === 0) return
  const units = loose.map(({ from, to }) => {
    const isEpigraph = to === unit.children.at(0)?.from && sheet.verseCount({ from, to }) <= LONGEST_EPIGRAPH
    return newUnit(from, { to, declared: isEpigraph ? 'epigrafe' : null })
  })
  unit.children = unit.children.concat(units).sort((a, b) => a.from - b.from)
}

/** "Le due strade", over I to IV, is one poem where the titles beside it are those of poems. */
function markParts({ children }: Unit): void {
  const titled = children.filter((child) => child.children.length === 0 && child.title !== null)
  for (const unit of children) {
    const parts = unit.children.filter(({ declared }) => declared !== 'epigrafe')
    if (unit.divisions !== null || parts.length === 0 || parts.some((part) => part.children.length > 0)) continue
    const type = typeOf(unit)
    const areBare = parts.every(({ head, title }) => title === null && (head?.word ?? '') === '')
    const isTitled = unit.title !== null && !COLLECTION.test(unit.title) && (unit.head?.word ?? '') === ''
    const isAmongPoems =
      isTitled && typeOf(parts[0]) !== 'canto' && parts.length <= MOST_PARTS && titled.length >= children.length / 4
    unit.hasParts =
      type === 'canto' ||
      type === 'scene' ||
      (areBare && parts.some(({ head }) => head) && (type === 'poem' || isAmongPoems))
  }
}
