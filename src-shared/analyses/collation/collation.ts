import { message, Refusal } from '../../language/message.ts'
import type { Selection } from '../../text/selection.ts'
import { keyOf, type UnitHead, type Work } from '../../text/unit.ts'
import type { Run } from '../run.ts'
import { alignStanzas, type StanzaPair } from './align-stanzas.ts'
import { changesBetween, type Change } from './changes.ts'
import { pairInOrder, withReplacements } from './sequence.ts'
import { collatedStanzas, type Stanza, type Verse } from './stanzas.ts'

/** The share of their words that makes two verses one, where the stanzas' lengths do not settle it. */
const LEAST_SHARED = 0.4
/** Two stanzas of one length, if no longer than this, are paired verse for verse. */
const LONGEST_FIXED = 20

/** A side is null where only the other edition has the verse. */
export interface VersePair {
  first: Verse | null
  second: Verse | null
  changes: Change[]
}

export interface CollatedStanza extends StanzaPair {
  /** Empty unless both editions have the stanza. */
  verses: VersePair[]
}

export interface Collation {
  /** The two editions. Where a side has several works, `workOf` tells them apart. */
  works: [Work, Work]
  workOf: Map<Verse, Work>
  stanzas: CollatedStanza[]
}

type Read = { unit: UnitHead; value: Stanza[] }

async function read(run: Run): Promise<Read[]> {
  const all: Read[] = []
  for await (const one of run.each(collatedStanzas, undefined)) if (one.value.length > 0) all.push(one)
  return all
}

/** Without `against`, the editions are the selection's first two works. */
async function editionsOf(run: Run, against: Selection | null): Promise<Read[][]> {
  const own = await read(run)
  if (against) {
    const other = await read(run.on(against))
    const [ofOwn, ofOther] = [own, other].map((all) => all.map(({ unit }) => `${keyOf(unit)} ${unit.chosen}`).join())
    return ofOwn === ofOther ? [own, []] : [own, other]
  }
  const works = [...new Map(own.map(({ unit }) => [unit.work.key, unit.work])).values()]
  if (works.length > 2) run.warn(message('firstTwoCollated', { first: works[0].id, second: works[1].id }))
  return [0, 1].map((side) => own.filter(({ unit }) => unit.work.key === works[side]?.key))
}

export function collate(run: Run, against: Selection | null): Promise<Collation> {
  async function make(): Promise<Collation> {
    const editions = await editionsOf(run, against)
    if (editions.some((units) => units.length === 0)) throw new Refusal('twoEditionsNeeded')
    const workOf = new Map<Verse, Work>()
    for (const { unit, value } of editions.flat())
      for (const { verses } of value) for (const verse of verses) workOf.set(verse, unit.work)
    const [firsts, seconds] = editions.map((units) => units.flatMap(({ value }) => value))
    const stanzas = (await alignStanzas(run, firsts, seconds)).map((pair) => ({
      ...pair,
      verses: pair.first && pair.second ? pairVerses(pair.first.verses, pair.second.verses) : [],
    }))
    return { works: [editions[0][0].unit.work, editions[1][0].unit.work], workOf, stanzas }
  }
  return run.keep('collation', [against], make, 1)
}

function pairVerses(firsts: readonly Verse[], seconds: readonly Verse[]): VersePair[] {
  const [ones, others] = [firsts, seconds].map((verses) =>
    verses.map(({ words }) => new Set(words.map(({ normal }) => normal))),
  )
  function gain(first: number, second: number): number {
    let shared = 0
    for (const word of ones[first]) shared += Number(others[second].has(word))
    const share = (2 * shared) / (ones[first].size + others[second].size)
    return share >= LEAST_SHARED ? share : 0
  }
  const pairings =
    firsts.length === seconds.length && firsts.length <= LONGEST_FIXED
      ? firsts.map((_, at) => [at, at])
      : withReplacements(pairInOrder(firsts.length, seconds.length, gain))
  return pairings.map(([one, other]) => {
    const [first, second] = [one === null ? null : firsts[one], other === null ? null : seconds[other]]
    return { first, second, changes: first && second ? changesBetween(first, second) : [] }
  })
}
