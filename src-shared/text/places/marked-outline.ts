import { LEAF_RANK, rankOf, typeNamed } from './division-types.ts'
import { HeadOutline, isArgumentHead } from './head-outline.ts'
import { readHead, settleHeads, type Head, type Numeral } from './heads.ts'
import type { PlacedMark, Sheet } from './sheet.ts'
import { newUnit, ownRanges, type Unit } from './unit.ts'

/** The printer's divisions, which no one cites. */
const PHYSICAL = /^(?:page|pagina|carta|folio|column|colonna)$/i
/** No edition nests deeper, and the walks of the outline are recursive. */
const DEEPEST = 12

export function isDivision({ element, type }: PlacedMark): boolean {
  return element === 'division' && !PHYSICAL.test(type ?? '')
}

/** Nests the divisions that markup declares, and those that headings alone make inside them. */
export function outlineMarks(
  sheet: Sheet,
  stanzaHeads: Map<number, Numeral>,
  marks: readonly PlacedMark[],
  root: Unit,
): void {
  const names = marks.map(({ n }) => (n === undefined ? null : readHead(n)))
  settleHeads(names.filter((name) => name !== null))
  const open = [root]
  const units = marks.map(({ from, to, type }) => {
    while (open.length > 1 && (from >= open[open.length - 1].to || open.length > DEEPEST)) {
      const closed = open.pop()
      if (closed) closed.to = Math.min(closed.to, from)
    }
    const unit = newUnit(from, { to, declared: type ?? null, isMarked: true })
    open[open.length - 1].children.push(unit)
    open.push(unit)
    return unit
  })
  const bodies = units.map((unit, index) => name(sheet, stanzaHeads, unit, names[index]))
  units.forEach((unit, index) => {
    if (!isWhole(unit)) addHeaded(sheet, stanzaHeads, unit, bodies[index])
  })
  addHeaded(sheet, stanzaHeads, root, 0)
  for (const unit of [root, ...units]) groupByHeads(unit)
}

/** Divisions side by side may name in their heads one that holds them: `Inferno • Canto I`. */
function groupByHeads(holder: Unit): void {
  const names = holder.children.map(({ head }) => head?.above ?? null)
  const kinds = new Set(names).size
  if (
    names.includes(null) ||
    kinds < 2 ||
    new Set(holder.children.map(({ head }) => head?.number?.value)).size === names.length
  )
    return
  const groups: Unit[] = []
  holder.children.forEach((child, at) => {
    if (names[at] !== names[at - 1]) groups.push(newUnit(child.from, { title: names[at], isMarked: true }))
    Object.assign(groups[groups.length - 1], { to: child.to }).children.push(child)
  })
  holder.children = groups
}

/** Gives a division the number and title of its opening heads, or of its `n`. Returns the line after those heads. */
function name(sheet: Sheet, stanzaHeads: Map<number, Numeral>, unit: Unit, n: Head | null): number {
  const heads: Head[] = []
  const holdsAll = (group: PlacedMark): boolean => sheet.verseCount(group) === sheet.verseCount(unit)
  let body = unit.from
  for (let at = unit.from; at < (unit.children.at(0)?.from ?? unit.to) && sheet.lines[at].kind !== 'verse'; at++) {
    const [head, group] = [sheet.heads.get(at), sheet.groups.get(at)]
    if (group && !holdsAll(group)) break
    if (!head) continue
    if (stanzaHeads.has(at) && (heads.some(({ number }) => number) || n?.number)) break
    if (opensSeries(sheet, at, unit)) break
    stanzaHeads.delete(at)
    if (!isArgumentHead(head) || (heads.length === 0 && n === null)) heads.push(head)
    body = at + 1
  }
  const printed = heads.find(({ number }) => number)
  const group = sheet.groups.get(body)
  const ofGroup = group?.n !== undefined && holdsAll(group) ? readHead(group.n) : null
  unit.head = printed ?? [n, ofGroup].find((head) => head?.number) ?? null
  // An `n` that is a bare number is the encoder's word on it.
  if (printed && n?.number && n.title === null) unit.head = { ...printed, number: n.number }
  const titles = heads.flatMap((head) => (head.number && head !== printed ? head.text : (head.title ?? [])))
  unit.title = titles.length > 0 ? titles.slice(0, 4).join(' ') : (n?.title ?? null)
  return body
}

/** Whether a head has a sequel in the same division, and so numbers the first of its stanzas or parts. */
function opensSeries(sheet: Sheet, at: number, { children, to }: Unit): boolean {
  const { number, word, isRoman } = sheet.heads.get(at) ?? {}
  if (!number) return false
  for (let later = at + 1; later < (children.at(0)?.from ?? to); later++) {
    const head = sheet.heads.get(later)
    if (head?.number && head.word === word && head.isRoman === isRoman)
      return head.number.value === number.value + 1 && !sheet.groups.has(later) === !sheet.groups.has(at)
  }
  return false
}

/** The headings inside a poem, a canto or a scene are of its strophes and voices. */
function isWhole({ declared, head, children }: Unit): boolean {
  if (children.length > 0) return true
  const type = typeNamed(head?.word) ?? typeNamed(declared ?? undefined)
  return type === 'poem' || type === 'canto' || type === 'scene' || (head !== null && rankOf(head.word) >= LEAF_RANK)
}

function addHeaded(sheet: Sheet, stanzaHeads: Map<number, Numeral>, unit: Unit, body: number): void {
  const holder = newUnit(unit.from)
  for (const { from, to } of ownRanges(unit)) {
    new HeadOutline(sheet, stanzaHeads, [holder]).read({ from: Math.max(from, body), to })
  }
  unit.children = unit.children.concat(holder.children).sort((a, b) => a.from - b.from)
}
