import type { EnjambementType } from './types.ts'

export interface Relation {
  /** In Universal Dependencies, without subtypes. */
  names: readonly string[]
  /** What a verse's end makes of it. Null for a link that a pause does not strain, as between two clauses. */
  cut: { type: EnjambementType; strength: 'strong' | 'weak' } | null
}

/** A verse's end is strong when it cuts a phrase, and weak when it only parts a verb from what goes with it. */
export const RELATIONS: readonly Relation[] = [
  { names: [], cut: null },
  { names: ['amod', 'nummod'], cut: { type: 'noun and adjective', strength: 'strong' } },
  { names: ['det'], cut: { type: 'noun and adjective', strength: 'strong' } },
  { names: ['nmod', 'flat'], cut: { type: 'noun and complement', strength: 'strong' } },
  { names: ['case', 'fixed'], cut: { type: 'preposition', strength: 'strong' } },
  { names: ['aux'], cut: { type: 'auxiliary', strength: 'strong' } },
  { names: ['nsubj'], cut: { type: 'subject and verb', strength: 'weak' } },
  { names: ['obj'], cut: { type: 'verb and object', strength: 'weak' } },
  { names: ['obl', 'iobj'], cut: { type: 'verb and complement', strength: 'weak' } },
  { names: ['xcomp', 'cop'], cut: { type: 'verb and complement', strength: 'weak' } },
  { names: ['advmod'], cut: { type: 'verb and complement', strength: 'weak' } },
  { names: ['mark'], cut: { type: 'conjunction', strength: 'weak' } },
]

export function relationNamed(name: string): number {
  return Math.max(
    0,
    RELATIONS.findIndex(({ names }) => names.includes(name)),
  )
}
