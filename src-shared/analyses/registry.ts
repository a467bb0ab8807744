import type { Phrase } from '../language/catalogue.ts'
import type { Selection } from '../text/selection.ts'
import type { AnyMapper } from './job.ts'
import type { Givens } from './parameters.ts'
import type { Help, Query } from './query.ts'

/** What an analysis's `queries.ts` exports. A query's name begins with one of the analysis's commands. */
export interface Analysis {
  queries: Record<string, Query>
  /** Its work for the engines, besides its layers. */
  jobs?: readonly AnyMapper[]
  /** Those that only a command of its own asks for. */
  layers?: Query['needs']
  /** For a command that has others under it, as in `vocabulary words`. */
  groups?: Record<string, Omit<Help, 'examples'>>
}

export interface Entry {
  commands: readonly string[]
  /** What the window calls its work in progress. */
  activity: Phrase
  /** Only when it is named, so that no command waits for the others' code and data. */
  load(): Promise<Analysis>
}

// prettier-ignore
export const REGISTRY = [
  { commands: ['syllabify'], activity: ['Dividing syllables', 'Divisione in sillabe'], load: () => import('./syllabify/queries.ts') },
  { commands: ['syllables', 'stats'], activity: ['Counting syllables', 'Conteggio delle sillabe'], load: () => import('./syllables/queries.ts') },
  { commands: ['scan'], activity: ['Scanning verses', 'Scansione dei versi'], load: () => import('./scan/queries.ts') },
  { commands: ['metre', 'rimario', 'verses'], activity: ['Scanning verses', 'Scansione dei versi'], load: () => import('./metre/queries.ts') },
  { commands: ['repertory'], activity: ['Comparing schemes', 'Confronto degli schemi'], load: () => import('./repertory/queries.ts') },
  { commands: ['sheet'], activity: ['Writing the analysis', 'Stesura dell’analisi'], load: () => import('./sheet/queries.ts') },
  { commands: ['rhymes'], activity: ['Comparing rhymes', 'Confronto delle rime'], load: () => import('./rhymes/queries.ts') },
  { commands: ['tag'], activity: ['Finding lemmas', 'Lemmatizzazione'], load: () => import('./tag/queries.ts') },
  { commands: ['similar'], activity: ['Comparing passages', 'Confronto dei passi'], load: () => import('./similarity/queries.ts') },
  { commands: ['collate'], activity: ['Collating the editions', 'Collazione delle edizioni'], load: () => import('./collation/queries.ts') },
  { commands: ['echoes'], activity: ['Looking for echoes', 'Ricerca degli echi'], load: () => import('./echoes/queries.ts') },
  { commands: ['cluster'], activity: ['Clustering passages', 'Raggruppamento dei passi'], load: () => import('./clustering/queries.ts') },
  { commands: ['attribute'], activity: ['Comparing styles', 'Confronto degli stili'], load: () => import('./authorship/queries.ts') },
  { commands: ['spell'], activity: ['Proofreading', 'Revisione'], load: () => import('./spelling/queries.ts') },
  { commands: ['ttr'], activity: ['Counting words', 'Conteggio delle parole'], load: () => import('./ttr/queries.ts') },
  { commands: ['vocabulary', 'concordance'], activity: ['Counting words', 'Conteggio delle parole'], load: () => import('./vocabulary/queries.ts') },
  { commands: ['catalogue', 'poems'], activity: ['Listing the texts', 'Elenco dei testi'], load: () => import('./catalogue/queries.ts') },
  { commands: ['inspect'], activity: ['Listing lines', 'Elenco delle righe'], load: () => import('./layout/queries.ts') },
] as const satisfies readonly Entry[]

type Intersection<Union> = (Union extends unknown ? (member: Union) => void : never) extends (all: infer All) => void
  ? All
  : never
type Queries = Intersection<Awaited<ReturnType<(typeof REGISTRY)[number]['load']>>['queries']>

export type QueryName = keyof Queries
export type QueryRequest<Name extends QueryName> = { selection: Selection } & Givens<Queries[Name]['parameters']>
export type QueryAnswer<Name extends QueryName> = Awaited<ReturnType<NonNullable<Queries[Name]['answer']>>>

export function entryOf(name: string): Entry | undefined {
  return REGISTRY.find(({ commands }: Entry) => commands.includes(name.split(/[ :]/)[0]))
}

export async function queryNamed(name: string): Promise<Query | undefined> {
  const queries = (await entryOf(name)?.load())?.queries ?? {}
  return Object.hasOwn(queries, name) ? queries[name] : undefined
}

export function allAnalyses(): Promise<Analysis[]> {
  return Promise.all(REGISTRY.map(({ load }: Entry) => load()))
}
