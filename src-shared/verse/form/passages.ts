// Cuts verse of several forms into passages. At each verse where one could start, every form is tried, and the longest
// reading wins.
import type { Span } from '../../text/document.ts'
import type { VerseEnds } from '../rhyme/verse-ends.ts'
import { ballata } from './ballata.ts'
import { FIXED_STANZAS, fixedStanzas } from './fixed-stanzas.ts'
import { LONGEST_STANZA, type Poem } from './forms.ts'
import type { Form } from './names.ts'
import { earlyMadrigal } from './madrigal.ts'
import { printedStanzas } from './measures.ts'
import { repeatedStanzas } from './repeated-stanzas.ts'
import { sestina } from './sestina.ts'
import { sonnet } from './sonnet.ts'
import { terzaRima } from './terza-rima.ts'

type Reader = (ends: VerseEnds, start: number, limit: number) => Poem | null

const FIXED_READERS = FIXED_STANZAS.map(
  (kind): Reader =>
    (ends, start, limit) =>
      fixedStanzas(kind, ends, start, limit),
)

/** Of two that reach equally far, the earlier wins. */
const READERS: readonly Reader[] = [terzaRima, ...FIXED_READERS, ballata, repeatedStanzas]

/** The forms that cannot be mistaken. */
const STRICT_READERS: readonly Reader[] = [sonnet, sestina, terzaRima, FIXED_READERS[0]]

/** The verses that it takes to tell a form from chance, among other verse: between printed breaks, and elsewhere. */
const FEWEST_VERSES: Partial<Record<Form, readonly [number, number]>> = {
  'terza rima': [7, 13],
  'ottava rima': [8, 8],
  'sesta rima': [12, 18],
  quatrains: [8, 16],
  couplets: [8, 12],
  sonnet: [14, 14],
  madrigal: [8, 8],
  ballata: [7, 10],
  canzone: [14, 27],
}
const FEWEST_OTHERWISE = [12, 24] as const

/** Forms whose stanza the poet invents. */
const INVENTED: readonly (Form | null)[] = ['canzone', 'canzonetta', 'ode', 'strambotto']

/** The passages that have a set form, in order. The verses between them have none. */
export function findPassages(ends: VerseEnds, { start: from, end: to }: Span): Poem[] {
  const canCut = cuts(ends, from, to)
  const poems: Poem[] = []
  for (let start = from; start < to; start++) {
    const mayStart =
      canCut(start) && (opensWithRhyme(ends, start) || (ends.breaks[start] && !opensAsBlankVerse(ends, start)))
    const poem = mayStart ? longest(ends, start, to, (found) => isSure(ends, found, canCut)) : null
    if (poem === null) continue
    poems.push(poem)
    start = poem.end - 1
  }
  for (const [index, poem] of poems.entries()) {
    const next = poems.at(index + 1) ?? null
    const own = belonging(ends, poem, next?.start ?? to, next)
    if (own > 0) poem.stanzas.push(...printedStanzas(ends, poem.end, poem.end + own))
    poem.end += own
  }
  return poems
}

/** Spares trying every form at every line of blank verse. In any form, half of the first verses are soon answered. */
function opensWithRhyme(ends: VerseEnds, start: number): boolean {
  return ends.count(start, Math.min(ends.length, start + 6), (verse) => ends.hasPartner(verse, start, verse + 12)) >= 3
}

/** A paragraph of hendecasyllables that nothing near answers. */
function opensAsBlankVerse(ends: VerseEnds, start: number): boolean {
  const isBlank = (verse: number): boolean => ends.metres[verse] === 11 && !ends.hasPartner(verse, start, verse + 4)
  return ends.count(start, Math.min(ends.length, start + 6), isBlank) >= 5 && ends.nextBreak(start) - start > 4
}

type CanCut = (verse: number) => boolean

function cuts(ends: VerseEnds, from: number, to: number): CanCut {
  const canCut = ends.breaks.slice(from, to + 1)
  for (let start = from, end; start < to; start = end) {
    end = ends.nextBreak(start)
    if (end - start > LONGEST_STANZA) canCut.fill(true, start - from, end - from)
  }
  return (verse) => canCut[verse - from]
}

function longest(ends: VerseEnds, start: number, limit: number, accepts: (poem: Poem) => boolean): Poem | null {
  // Like sonnets in a row would also pass for the stanzas of a canzone.
  for (const read of [sestina, sonnet, earlyMadrigal]) {
    const poem = read(ends, start, limit)
    if (poem !== null && accepts(poem)) return poem
  }
  let best: Poem | null = null
  for (const read of READERS) {
    const poem = read(ends, start, limit)
    if (poem !== null && poem.end > (best?.end ?? 0) && accepts(poem)) best = poem
    // Two cantos of one length, too, would pass for a canzone.
    const enough = best?.form === 'terza rima' ? 13 : LONGEST_STANZA
    if (best !== null && (best.end === limit || best.end - start >= enough)) break
  }
  return best
}

function isSure(ends: VerseEnds, poem: Poem, canCut: CanCut): boolean {
  const { form, start, end } = poem
  if (INVENTED.includes(form) && hidesStrictForm(ends, poem, canCut)) return false
  const fewest = (form && FEWEST_VERSES[form]) ?? FEWEST_OTHERWISE
  if (end - start > 2 * LONGEST_STANZA) return true
  return canCut(end) && end - start >= fewest[ends.breaks[start] && ends.breaks[end] ? 0 : 1]
}

/** A few verses before a row of octaves or sonnets make, with them, a row of stanzas that is out of step. */
function hidesStrictForm(ends: VerseEnds, { stanzas }: Poem, canCut: CanCut): boolean {
  const opensOne = (at: number): boolean =>
    canCut(at) &&
    STRICT_READERS.some(
      (read) => (read(ends, at, Math.min(ends.length, at + 40))?.end ?? 0) - at >= (read === sonnet ? 14 : 24),
    )
  return ends.count(stanzas[0] + 1, stanzas[1] + 1, opensOne) > 0
}

/** How many of the verses from the poem's end to `end` are its own: a congedo, or a spoilt stanza. */
function belonging(ends: VerseEnds, poem: Poem, end: number, next: Poem | null): number {
  const left = end - poem.end
  const stanza = (poem.stanzas[1] ?? poem.end) - poem.start
  if (left === 0) return 0
  if (poem.form === 'canzone') {
    const block = ends.nextBreak(poem.end) - poem.end
    return left <= stanza + 2 ? left : block < stanza ? block : 0
  }
  if (poem.form === 'sonnet' || poem.form === 'sestina' || poem.form === 'ballata') return 0
  if (next === null) return left <= stanza + 1 && poem.stanzas.length > 2 ? left : 0
  const isAmongItsLike = next.form === poem.form && poem.form !== null && left < 2 * stanza
  // A whole quatrain between two cantos is the argument of the second.
  return isAmongItsLike && !(left === 4 && stanza > 4) ? left : 0
}
