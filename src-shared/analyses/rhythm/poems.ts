// A selection's poems, in groups.
import { poemKey, type UnitHead, type Work } from '../../text/unit.ts'
import { groupsBy } from '../groups.ts'
import type { Run } from '../run.ts'
import { poemEnjambements, poemRhythms, type PoemRhythm, type Trait } from './layers.ts'

export interface Poem {
  work: Work
  /** One for each unit that holds some of it. */
  parts: PoemRhythm[]
}

export interface PoemGroup {
  group: string | null
  /** Its first. */
  unit: UnitHead
  poems: Map<string, Poem>
}

export function poemGroups(run: Run, by: readonly string[], trait?: Trait): Promise<PoemGroup[]> {
  const layer = trait === 'enjambement' ? poemEnjambements : poemRhythms
  async function gather(): Promise<PoemGroup[]> {
    return (await groupsBy(run, by, layer, undefined)).map(({ group, members }) => {
      const poems = new Map<string, Poem>()
      for (const { unit, value } of members) {
        for (const part of value) {
          const key = poemKey(unit, part.poem)
          if (!poems.get(key)?.parts.push(part)) poems.set(key, { work: unit.work, parts: [part] })
        }
      }
      return { group, unit: members[0].unit, poems }
    })
  }
  // A table's groups, and those of its chart over time.
  return run.keep('poem groups', { by, layer: layer.name }, gather, 2)
}

/** Regular verses by their metre, most first. */
export function metresIn(poems: Iterable<Poem>): [name: string, verses: number][] {
  const counts = new Map<string, number>()
  for (const { parts } of poems) {
    for (const { metres } of parts)
      for (const name in metres) counts.set(name, (counts.get(name) ?? 0) + metres[name].verses)
  }
  return [...counts].sort((a, b) => b[1] - a[1])
}
