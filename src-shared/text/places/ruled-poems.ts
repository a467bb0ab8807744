import type { Sheet } from './sheet.ts'
import { newUnit, type Unit } from './unit.ts'

/** Has the outline follow the user, where they have said that a poem begins or goes on. */
export function followRulings(sheet: Sheet, root: Unit): void {
  sheet.lines.forEach(({ poem }, at) => {
    if (poem === undefined) return
    const path = unitsAround(root, at)
    const unit = path[path.length - 1]
    if (unit === root || unit.children.length > 0) return
    const isFirst = !sheet.hasText({ from: unit.from, to: at })
    if (poem === 'opens' && !isFirst) split(sheet, path[path.length - 2], unit, at)
    if (poem === 'continues' && isFirst) join(sheet, path)
  })
}

function unitsAround(root: Unit, at: number): Unit[] {
  const path: Unit[] = []
  for (let unit: Unit | undefined = root; unit; unit = unit.children.find(({ from, to }) => from <= at && at < to))
    path.push(unit)
  return path
}

function split(sheet: Sheet, parent: Unit, unit: Unit, at: number): void {
  let from = at
  for (let above = at - 1; !sheet.hasText({ from: above, to: at }); above--) if (sheet.heads.has(above)) from = above
  const heads = [...sheet.heads].flatMap(([line, head]) => (line >= from && line < at ? head : []))
  const head = heads.find(({ number }) => number) ?? null
  const title = heads.findLast((one) => one.title !== null)?.title ?? null
  const rest = newUnit(from, { to: unit.to, head, title, declared: unit.declared, isMarked: unit.isMarked })
  unit.to = from
  parent.children.splice(parent.children.indexOf(unit) + 1, 0, rest)
}

/** The poem before may lie in another book, which then grows as this one shrinks. */
function join(sheet: Sheet, path: readonly Unit[]): void {
  const { from, to } = path[path.length - 1]
  let last = from - 1
  while (last >= 0 && !sheet.hasText({ from: last, to: from })) last--
  const earlier = last < 0 ? [] : unitsAround(path[0], last)
  if (earlier.length < 2 || earlier[earlier.length - 1].children.length > 0) return
  for (const unit of earlier) unit.to = Math.max(unit.to, to)
  for (let depth = path.length - 1; depth > 0 && !earlier.includes(path[depth]); depth--) {
    path[depth].from = to
    path[depth - 1].children = path[depth - 1].children.filter((child) => child !== path[depth] || sheet.hasText(child))
  }
}
