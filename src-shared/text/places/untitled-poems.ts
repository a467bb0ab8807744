import { typeNamed } from './division-types.ts'
import { readHead, type Numeral } from './heads.ts'
import { marginsOf, numberVerses, restartsOf, verseAnchors } from './margins.ts'
import { isOctave, mostly, OCTAVE, opensSonnet, SONNET } from './shapes.ts'
import { joined, type PlacedMark, type Range, type Sheet } from './sheet.ts'
import { stanzaNumberAt } from './stanza-heads.ts'
import { newUnit, type Unit } from './unit.ts'

/** Types of `lg` that are a whole poem, and never a strophe of one. */
const WHOLE_POEM =
  /^(?:poem|poesia|lirica|sonett[oa]|sonnet|ballata|canzone|canzonetta|madrigale|strambotto|capitolo|lauda|ode|inno|epigramma|epitaffio|elegia|frottola)/i

/** The poems that follow one another in a unit with no heading between them; none if it is one poem. */
export function untitledPoems(sheet: Sheet, stanzaHeads: ReadonlyMap<number, Numeral>, unit: Unit): Unit[] {
  const type = typeNamed(unit.head?.word) ?? typeNamed(unit.declared ?? undefined)
  if (type === 'canto' || type === 'scene' || type === 'act') return []
  const isOnePoem = type === 'poem' || (unit.head !== null && type === null)
  const groups = topGroups(sheet, unit)
  const declared = groups.filter((group) => isPoem(sheet, stanzaHeads, group))
  if (!isOnePoem && declared.length > 1 && declared.length >= groups.length / 2) {
    const head = ({ n }: PlacedMark): Unit['head'] => (n !== undefined && readHead(n).number ? readHead(n) : null)
    return declared.map((group) => newUnit(group.from, { to: group.to, head: head(group) }))
  }
  if (isOnePoem) return []
  const blocks = sheet.blocks(unit)
  if (blocks.length < 2 || blocks.some(([first]) => stanzaNumberAt(sheet, stanzaHeads, first))) return []
  const found = [byRestarts, bySonnets, bySpacing].reduce<number[]>(
    (starts, find) => (starts.length > 1 ? starts : find(sheet, blocks, unit)),
    [],
  )
  if (found.length < 2) return []
  return found.map((from, index) => newUnit(from, { to: found[index + 1] ?? unit.to }))
}

function topGroups(sheet: Sheet, { from, to }: Range): PlacedMark[] {
  const groups: PlacedMark[] = []
  for (let at = from; at < to && sheet.groups.size > 0; at++) {
    const group = sheet.groups.get(at)
    if (!group || group.to > to) continue
    groups.push(group)
    at = group.to - 1
  }
  return groups
}

function isPoem(sheet: Sheet, stanzaHeads: ReadonlyMap<number, Numeral>, group: PlacedMark): boolean {
  if (/^sonet/i.test(group.type ?? '')) return sheet.verseCount(group) >= SONNET
  if (WHOLE_POEM.test(group.type ?? '')) return !/^canzon/i.test(group.type ?? '') || sheet.blocks(group).length > 1
  return group.n !== undefined && !stanzaHeads.has(group.from) && sheet.blocks(group).length > 1
}

function byRestarts(sheet: Sheet, blocks: readonly number[][]): number[] {
  const verses = joined(blocks)
  const anchors = verseAnchors(marginsOf(sheet, verses), verses.length)
  if (anchors.length === 0 || mostly(blocks, (block) => block.length === OCTAVE && isOctave(sheet, block))) return []
  return [0, ...restartsOf(numberVerses(sheet, verses, anchors, 0))].map((index) => verses[index])
}

/** What lies between two sonnets is a poem too, unless it is short enough to be the tail of the first. */
function bySonnets(sheet: Sheet, blocks: readonly number[][]): number[] {
  const starts: number[] = []
  let [sonnets, afterSonnet] = [0, true]
  for (let index = 0; index < blocks.length;) {
    let [verses, end] = [blocks[index], index + 1]
    while (verses.length < SONNET && end < blocks.length) verses = verses.concat(blocks[end++])
    const isSonnet = verses.length === SONNET && blocks[index].length > 3 && opensSonnet(sheet, verses)
    const isTail: boolean = afterSonnet && !isSonnet && index > 0 && blocks[index].length <= 3
    if (isSonnet || (afterSonnet && !isTail)) starts.push(verses[0])
    sonnets += Number(isSonnet)
    afterSonnet = isSonnet || isTail
    index = isSonnet ? end : index + 1
  }
  const total = blocks.reduce((sum, block) => sum + block.length, 0)
  return sonnets * SONNET >= total / 2 ? starts : []
}

/** Where no poem has a title, an ornament or a gap wider than that between stanzas parts them. */
function bySpacing({ text, lines, groups }: Sheet, blocks: readonly number[][], unit: Unit): number[] {
  if (unit.title !== null || unit.head !== null || groups.size > 0) return []
  const gaps = blocks.slice(1).map(([first]) => {
    const above = lines[first - 1]
    if (above.kind === 'furniture') return /^[*⁂~§ ]+$/.test(text.slice(above.start, above.end)) ? Infinity : 0
    return above.kind === 'verse' ? text.slice(above.end, lines[first].start).split(/\r*\n|\r/).length : 0
  })
  const least = gaps.reduce((least, gap) => (gap > 0 && gap < least ? gap : least), 99)
  const starts = blocks.filter((_, index) => index === 0 || gaps[index - 1] > least)
  return starts.map(([first]) => first)
}
