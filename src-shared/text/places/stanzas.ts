import type { Numeral } from './heads.ts'
import type { Anchor } from './margins.ts'
import { isOctave, isSestet, mostly, OCTAVE, usual } from './shapes.ts'
import type { Sheet } from './sheet.ts'
import { LONGEST_STANZA } from './stanza-heads.ts'

/** In verses. A longer poem in octaves is cited by them, even in a book of lyrics. */
const LONGEST_LYRIC = 12 * OCTAVE

export interface Stanza {
  /** Among the unit's verses. */
  first: number
  size: number
  number: Numeral | null
}

export interface Setting {
  /** It is a canto, or the only poem of its work. */
  standsAlone: boolean
  isCanto: boolean
  /** The edition numbers its verses straight through. */
  hasRunningNumbers: boolean
}

export type StanzaNumbers = (verse: number) => Numeral | undefined

/** The size of the stanzas by which some verses are cited; null where verses are counted straight through. */
export function citedStanzaSize(
  sheet: Sheet,
  blocks: readonly number[][],
  numberAt: StanzaNumbers,
  setting: Setting,
): number | null {
  const { value: size, share } = usual(blocks.map((block) => block.length))
  const isNumbered = blocks.filter(([first]) => numberAt(first)).length >= blocks.length / 2
  if (setting.hasRunningNumbers && !isNumbered && !setting.isCanto) return null
  const isTyped = (block: readonly number[]): boolean => /^ottav/.test(sheet.groups.get(block[0])?.type ?? '')
  const inOctaves = mostly(blocks, (block) => block.length % OCTAVE === 0 && (isTyped(block) || isOctave(sheet, block)))
  const verses = blocks.reduce((sum, block) => sum + block.length, 0)
  if (inOctaves && (isNumbered || setting.isCanto || verses > (setting.standsAlone ? OCTAVE : LONGEST_LYRIC)))
    return OCTAVE
  if (!setting.standsAlone || share < 0.6) return null
  if (isNumbered) return size > 3 && size <= LONGEST_STANZA ? size : null
  return setting.isCanto && blocks.length > 2 && (size === OCTAVE || mostly(blocks, (block) => isSestet(sheet, block)))
    ? size
    : null
}

/** A page's end may put a break inside a stanza, or hide one between two. `open` verses of the first came before. */
export function cutStanzas(blocks: readonly number[][], size: number, numberAt: StanzaNumbers, open: number): Stanza[] {
  const stanzas: Stanza[] = []
  let [index, filled] = [0, open]
  for (const block of blocks) {
    block.forEach((verse, at) => {
      const number = numberAt(verse) ?? null
      const completes = filled + block.length <= size || (filled + block.length) % size === 0
      const opens =
        at === 0 ? filled % size === 0 || filled > size || !completes : filled >= size && block.length - at >= size - 1
      if (number || opens) filled = 0
      if (filled === 0) stanzas.push({ first: index, size: 0, number })
      if (stanzas.length > 0) stanzas[stanzas.length - 1].size++
      filled++
      index++
    })
  }
  return stanzas
}

/** Gives the stanzas the numbers that stand in a margin, as `129` beside the first verse or as `129.3` beside any. */
export function addMarginNumbers(stanzas: readonly Stanza[], sources: readonly Anchor[][], size: number): void {
  if (sources.length === 0) return
  const stanzaOf = new Map<number, number>()
  stanzas.forEach(({ first, size }, at) => {
    for (let verse = first; verse < first + size; verse++) stanzaOf.set(verse, at)
  })
  for (const anchors of sources) {
    const found = anchors.flatMap((anchor) => {
      const at = stanzaOf.get(anchor.index)
      if (at === undefined) return []
      if (anchor.stanza !== undefined) return { at, value: anchor.stanza }
      return stanzas[at].first === anchor.index ? { at, value: anchor.value } : []
    })
    const keepsStep = (step: number): boolean =>
      found.slice(1).filter(({ at, value }, n) => value - found[n].value === step * (at - found[n].at)).length >=
      (found.length - 1) * 0.6
    if (found.length >= anchors.length * 0.8 && keepsStep(1) && (found.length > 1 || stanzas.length === 1)) {
      for (const { at, value } of found) stanzas[at].number ??= { value, suffix: '' }
    } else if (found.length > 1 && keepsStep(size) && found[0].value % size === 1) {
      // Verses are numbered straight through, and an excerpt's first tells its stanza.
      stanzas[found[0].at].number ??= { value: (found[0].value - 1) / size + 1, suffix: '' }
    }
  }
}
