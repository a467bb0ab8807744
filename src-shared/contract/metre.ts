import { z } from 'zod'
import type { Share } from '../analyses/metre/tally.ts'
import type { RimarioEntry } from '../analyses/metre/rimario.ts'
import type { FigureName } from '../verse/scansion.ts'
import { cursor, type Citations } from './citation.ts'
import { id, reply, scope, type Scope } from './message.ts'
import { rowRange, type Rows } from './table.ts'

/** A canto's figures, or a whole work's where the cantos are too many. Rates are for 100 verses. */
export interface MetreRow extends Record<FigureName, number> {
  scope: Scope
  work: string
  section: string | null
  verses: number
  /** The commonest. */
  metre: string | null
  pattern: string | null
  /** The share of the summary's metre's verses that stress each position, from the first. Empty if there are none. */
  stresses: number[]
}

export interface MetreSummary {
  scope: Scope
  name: string
  verses: number
  irregular: number
  doubtful: number
  rates: Record<FigureName, number>
  metres: Share[]
  forms: Share[]
  endings: Share[]
  types: Share[]
  /** The metre that `positions` and `patterns` are about. */
  metreName: string
  positions: { position: number; count: number; share: number }[]
  patterns: Share[]
  rows: MetreRow[]
}

const name = z.string().max(1000)
const positions = z.array(id).max(1000)

const verseFilter = z
  .strictObject({
    /** As in the dashboard, a metre or a pattern takes regular verses only. */
    metreName: name,
    pattern: z.string().max(10_000),
    stressed: positions,
    unstressed: positions,
    type: name,
    ending: name,
    form: name,
    figure: z.enum(['synalepha', 'dialepha', 'syneresis', 'dieresis']),
    rhymeKey: name,
    rhymeWord: name,
    /** Any of them. */
    flags: z.array(z.enum(['irregular', 'doubtful', 'corrected'])),
  })
  .partial()

/** A verse must meet all that is given. */
export type VerseFilter = z.infer<typeof verseFilter>

export const metreMessages = {
  /** With a null `metreName`, for the commonest metre. */
  'metre:summary': { request: z.strictObject({ scope, metreName: name.nullable() }), response: reply<MetreSummary>() },
  /** Counts verses. */
  'metre:verses': {
    request: z.strictObject({ scope, filter: verseFilter, from: cursor }),
    response: reply<Citations>(),
  },
  /** The filter is the start of a rhyme, or of a word. */
  'metre:rimario': {
    request: z.strictObject({ scope, filter: name, ...rowRange }),
    response: reply<Rows<RimarioEntry>>(),
  },
}
