// Which verses of a poem answer one another. A weak match is common by chance, so it needs the poem's support.
import type { Span } from '../../text/document.ts'
import { stanzasOf, type Poem } from '../form/forms.ts'
import type { Form } from '../form/names.ts'
import type { RhymeSets } from './rhyme-sets.ts'
import type { VerseEnds } from './verse-ends.ts'

/** Forms whose rhymes run through the poem, with how many verses back one is heard. The rest rhyme by the stanza. */
export const REACH_THROUGH_POEM: Partial<Record<Form, number>> = {
  'terza rima': 4,
  couplets: 1,
  sonnet: 13,
  madrigal: 20,
  sestina: 12,
  ballata: 24,
}

/** In a stanza of no set length. */
const FREE_REACH = 12
const WEAK_REACH = 3
/** Where no scheme calls for them, weak matches count only if with them this share of the poem rhymes. */
const NEARLY_ALL = 0.9

export function pairVerses(ends: VerseEnds, poem: Poem, sets: RhymeSets): void {
  if (poem.form === 'blank verse') return
  const reach = poem.form === null ? undefined : REACH_THROUGH_POEM[poem.form]
  const stanzas = reach === undefined ? stanzasOf(poem) : [poem]
  const areParted = partedByScheme(ends, poem)
  for (const stanza of stanzas)
    pairPerfect(ends, stanza, reach ?? (poem.expected ? Infinity : FREE_REACH), areParted, sets)
  for (const group of poem.expected ?? []) pairExpected(ends, group, sets)
  if (poem.form === 'ottava rima') return
  const isRhymed = ends.count(poem.start, poem.end, (verse) => sets.isPaired(verse)) > (poem.end - poem.start) / 5
  const reachAcross = isRhymed && poem.form !== 'canzone' ? 2 * WEAK_REACH : 0
  for (let index = 1; index < stanzas.length; index++) {
    pairAcross(ends, stanzas[index - 1], stanzas[index], reachAcross, sets)
  }
  pairWeak(ends, poem, areParted, sets)
}

type AreParted = (verse: number, other: number) => boolean

/** One stanza of a canzone may happen to give two of its rhymes one sound. They keep the two letters of its scheme. */
function partedByScheme(ends: VerseEnds, { form, model }: Poem): AreParted {
  if ((form !== 'canzone' && form !== 'canzonetta') || model === undefined || model.starts.length < 3)
    return () => false
  const { starts, length, groups, echoed } = model
  return (verse, other) => {
    const start = starts.findLast((at) => at <= Math.min(verse, other))
    if (start === undefined || Math.max(verse, other) >= start + length) return false
    const places = [verse - start, other - start]
    const isAnswered = (place: number): boolean =>
      echoed.includes(place) ||
      groups.some((group) => group.includes(place) && group.every((own) => ends.chimes(start + place, start + own)))
    if (groups.some((group) => places.every((place) => group.includes(place))) || !places.every(isAnswered))
      return false
    return starts.filter((at) => ends.chimes(at + places[0], at + places[1])).length <= Math.max(1, starts.length / 4)
  }
}

function pairPerfect(
  ends: VerseEnds,
  { start, end }: Span,
  reach: number,
  areParted: AreParted,
  sets: RhymeSets,
): void {
  for (let verse = start + 1; verse < end; verse++) {
    for (let other = verse - 1; other >= start && other >= verse - reach; other--) {
      if (!ends.rhyme(verse, other) || areParted(verse, other)) continue
      sets.join(verse, other)
      break
    }
  }
}

/** Each verse takes its best match among those that the scheme binds it to. */
function pairExpected(ends: VerseEnds, group: readonly number[], sets: RhymeSets): void {
  for (const verse of group) {
    let [best, most] = [-1, 0]
    for (const other of group) {
      const weight = sets.first(other) === sets.first(verse) ? 0 : ends.weight(verse, other)
      if (weight > most) [best, most] = [other, weight]
    }
    if (best >= 0 && (most > 0.5 || !sets.isPaired(verse))) sets.join(verse, best)
  }
}

/** A verse left alone in its stanza may be answered in the next, as the tronco that closes each stanza of an ode. */
function pairAcross(ends: VerseEnds, before: Span, stanza: Span, reach: number, sets: RhymeSets): void {
  const isAlone = (verse: number, { start, end }: Span): boolean =>
    !ends.hasPartner(verse, Math.max(start, verse - FREE_REACH), Math.min(end, verse + FREE_REACH + 1))
  for (let verse = stanza.start; verse < Math.min(stanza.end, stanza.start + 2 * FREE_REACH); verse++) {
    if (sets.isPaired(verse)) continue
    const twin = before.end - (stanza.end - verse)
    for (let other = before.end - 1; other >= Math.max(before.start, verse - 2 * FREE_REACH); other--) {
      const isNear = verse - other <= reach
      if (!ends.rhyme(verse, other) || !(isNear || (other === twin && isAlone(other, before)))) continue
      sets.join(verse, other)
      break
    }
  }
  // The last verse may also give the next stanza a rhyme of its own.
  const last = before.end - 1
  if (reach > 0 && !sets.isPaired(last) && ends.rhyme(last, stanza.start)) sets.join(last, stanza.start)
}

function pairWeak(ends: VerseEnds, { form, start, end, expected }: Poem, areParted: AreParted, sets: RhymeSets): void {
  // A verse that a scheme leaves unrhymed is not paired by assonance.
  const least = expected === undefined ? 0 : 0.5
  // A canzone is meant to rhyme all through, however its copyists have left it.
  const mostAlone = (form === 'canzone' && expected ? 1 : 1 - NEARLY_ALL) * (end - start)
  const pairs: [number, number][] = []
  let alone = 0
  for (let verse = start; verse < end; verse++) {
    if (sets.isPaired(verse)) continue
    let [best, most] = [-1, least]
    for (let other = Math.max(start, verse - WEAK_REACH); other < Math.min(end, verse + WEAK_REACH + 1); other++) {
      if (other === verse || (sets.isPaired(other) && ends.match(verse, other) !== 'sicilian')) continue
      if (ends.weight(verse, other) > most && !areParted(verse, other))
        [best, most] = [other, ends.weight(verse, other)]
    }
    if (best >= 0) pairs.push([verse, best])
    else if (++alone > mostAlone) return
  }
  for (const [verse, other] of pairs) sets.join(verse, other)
}
