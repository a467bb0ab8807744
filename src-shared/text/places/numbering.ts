import type { Division } from '../document.ts'
import { isCantica, isGroup, uncitedGroups } from './cited-groups.ts'
import { IN_ROMAN, PARATEXT, typeNamed } from './division-types.ts'
import { shortTitle } from './ref.ts'
import { isOctave, mostly, OCTAVE, opensTerzaRima } from './shapes.ts'
import { joined, type Sheet } from './sheet.ts'
import { typeOf } from './tidy.ts'
import { seriesOf, type Unit } from './unit.ts'

/** In verses. Anything shorter in octaves or terza rima is a lyric. */
const SHORTEST_CANTO = 40

type Role = 'poem' | 'group' | 'uncited' | 'paratext'

/** Gives its level to each unit inside `holder`, which is the work or a division that citations name. */
export function numberUnits(sheet: Sheet, holder: Unit): void {
  const members: Record<Role, Unit[]> = { poem: [], group: [], uncited: [], paratext: [] }
  const holders: Unit[] = []
  const hasVerse = holder.versesBefore + sheet.verseCount(holder) > 0
  const poems = seriesOf(holder, 'poem')
  const gather = (parent: Unit): void => {
    const fresh = parent.children.filter(({ divisions }) => divisions === null)
    const last = poems.isPrinted ? poems.last : 0
    const uncited = uncitedGroups(sheet, fresh, last, fresh.length === parent.children.length && !parent.versesBefore)
    const poemsInVerse = parent.children.filter((unit) => sheet.verseCount(unit) > 0).length
    for (const unit of parent.children) {
      let role: Role = isGroup(unit) ? 'group' : 'poem'
      if (uncited.has(unit)) role = 'uncited'
      else if (unit.head === null && hasVerse && sheet.verseCount(unit) === 0)
        role = unit.title ? 'paratext' : 'uncited'
      else if (unit.head === null && poemsInVerse > 1 && isParatext(unit)) role = 'paratext'
      const isUncited = unit.divisions === null ? role === 'uncited' : unit.divisions.at(-1)?.uncited === true
      if (unit.divisions === null) members[role].push(unit)
      if (isUncited) gather(unit)
      else if (unit.children.length > 0) holders.push(unit)
    }
  }
  gather(holder)

  const isFirst = poems.last === 0
  const [only] = members.poem
  const isEpic = mostly(members.poem, (unit) => looksLikeCanto(sheet, unit))
  const poemType = (unit: Unit): string => (holder.hasParts ? 'part' : leafType(sheet, unit, isEpic))
  // Beside the edition's own numbers, a count of ours would pass for one of them.
  number(holder, 'poem', members.poem, poemType, members.group.length > 0)
  number(holder, 'group', members.group, groupType, true)
  number(holder, 'uncited', members.uncited, groupType, false)
  nameParatexts(holder, members.paratext)
  for (const unit of members.uncited) Object.assign(ownLevel(unit), { uncited: true })
  if (isFirst && members.poem.length === 1 && only.head === null && members.group.length === 0) {
    ownLevel(only).uncited = true
    // Should a later part of the file bring more poems, their numbers must not pass for its stanzas'.
    poems.startRound()
  }
  for (const unit of holders) numberUnits(sheet, unit)
}

export function ownLevel({ divisions }: Unit): Division {
  return divisions?.at(-1) ?? { type: 'work', n: '1' }
}

const isParatext = ({ title, declared }: Unit): boolean => PARATEXT.test(title ?? '') || PARATEXT.test(declared ?? '')

function number(
  holder: Unit,
  role: Role,
  units: readonly Unit[],
  typeFor: (unit: Unit) => string,
  byTitle: boolean,
): void {
  const isMixed = isNumberedByKind(units)
  const items = units.map(({ head, title }) => ({
    number: isMixed ? null : (head?.number ?? null),
    isTitled: title !== null,
  }))
  seriesOf(holder, role)
    .add(items)
    .forEach(({ n, isInserted, round }, index) => {
      const unit = units[index]
      const title = isMixed && unit.head ? unit.head.text.replace(/\.$/, '') : unit.title
      const level: Division = { type: typeFor(unit), n, ...(title !== null && { title }) }
      const wantsName = unit.head ? isMixed || (isGroup(unit) && isCantica(unit)) : byTitle || isInserted
      if (wantsName && title !== null && claimName(holder, title)) level.named = true
      unit.divisions = [...round, level]
      if (role !== 'uncited') keepApart(holder, role, unit.divisions[0])
    })
}

/** `Canzone I`, `Sonetto I`, or two eclogues among unnumbered sonnets: those numbers are not the book's. */
function isNumberedByKind(units: readonly Unit[]): boolean {
  const heads = units.flatMap(({ head }) => head ?? [])
  if (heads.length < units.length / 5 && heads.every(({ word }) => typeNamed(word) !== 'canto')) return heads.length > 0
  if (heads.some(({ word }) => word === '')) return false
  const kinds = new Set(heads.map(({ word }) => (typeNamed(word) === 'poem' ? word : (typeNamed(word) ?? word))))
  const repeats = new Set(heads.map(({ number }) => number?.value)).size < heads.length
  return (kinds.size > 1 && repeats) || (heads.length < units.length / 3 && !kinds.has('canto') && !kinds.has('scene'))
}

function nameParatexts(holder: Unit, units: readonly Unit[]): void {
  seriesOf(holder, 'paratext')
    .add(units.map(() => ({ number: null })))
    .forEach(({ n }, index) => {
      const unit = units[index]
      const title = unit.title ?? (unit.declared ?? '').toUpperCase()
      const isNew = claimName(holder, title)
      const type = typeNamed(title) === 'argument' ? 'argument' : 'paratext'
      unit.divisions = [{ type, n, title, ...(isNew && { named: true }) }]
    })
}

/** A canto and a book side by side may both be `II`. */
function keepApart(holder: Unit, role: Role, level: Division): void {
  if (level.named || !IN_ROMAN.has(level.type)) return
  holder.numerals ??= new Map()
  while ((holder.numerals.get(level.n) ?? role) !== role) level.n += '*'
  holder.numerals.set(level.n, role)
}

/** False if a citation by this title would not be the only one, or would read as a number. */
function claimName(holder: Unit, title: string): boolean {
  const name = shortTitle(title)
  holder.names ??= new Set()
  return /\p{L}/u.test(name) && !/^[IVXLCDM]+$/.test(name) && holder.names.size < holder.names.add(name).size
}

function groupType(unit: Unit): string {
  const type = typeNamed(unit.head?.word) ?? (isCantica(unit) ? 'cantica' : typeOf(unit))
  return type === null || type === 'poem' || type === 'stanza' || type === 'argument' ? 'section' : type
}

function leafType(sheet: Sheet, unit: Unit, isEpic: boolean): string {
  const type = typeOf(unit)
  if (type === 'act' || type === 'scene' || type === 'canto') return type
  if (sheet.verseCount(unit) === 0 && type !== 'poem' && !unit.head?.number) return 'chapter'
  if (sheet.verseCount(unit) === 0 && unit.head?.word) return type ?? 'chapter'
  if (type === 'book' || (unit.head?.word && type === 'chapter') || (isEpic && type !== 'poem')) return 'canto'
  return typeNamed(unit.head?.word) === 'part' ? 'part' : 'poem'
}

function looksLikeCanto(sheet: Sheet, unit: Unit): boolean {
  if (sheet.verseCount(unit) < SHORTEST_CANTO) return false
  const blocks = sheet.blocks(unit)
  const inOctaves = mostly(blocks, (block) => block.length % OCTAVE === 0 && isOctave(sheet, block))
  return inOctaves || (unit.head !== null && unit.title === null && opensTerzaRima(sheet, joined(blocks)))
}
