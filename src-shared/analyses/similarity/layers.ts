import { message, Refusal } from '../../language/message.ts'
import type { Layer } from '../../layers/layer.ts'
import { tags } from '../../layers/tags.ts'
import { tokens } from '../../layers/tokens.ts'
import { keyOf, type UnitHead } from '../../text/unit.ts'
import { headKey, type ByTag, type CountBy } from '../count-by.ts'
import type { Run } from '../run.ts'
import { bisect } from '../vocabulary/word-index.ts'
import { cutUnit, gatherPassages, type CutUnit, type PassageKind, type Piece, type TextPassage } from './passages.ts'

/** Null for a unit with no lines, of which its reader has warned. */
export const passagePieces: Layer<Piece[] | null, PassageKind> = {
  name: 'passages',
  version: 1,
  needs: [],
  open: (kind) => (unit) => (unit.lines.length > 0 ? cutUnit(unit, kind) : null),
}

/** The same, each with its words as they are counted. */
const countedPieces: Layer<Piece[] | null, { kind: PassageKind; countBy: ByTag }> = {
  name: 'counted passages',
  version: 1,
  needs: [tokens, tags],
  isForItalian: () => false,
  open:
    ({ kind, countBy }) =>
    (unit, layerOf) => {
      if (unit.lines.length === 0) return null
      const [{ starts }, { table, ids }] = [layerOf(tokens).printed!, layerOf(tags)]
      const wordsBefore = (offset: number): number => bisect(starts.length, (at) => starts[at] < offset)
      return cutUnit(unit, kind).map((piece) => {
        const own = ids.subarray(wordsBefore(piece.start), wordsBefore(piece.end))
        return { ...piece, counted: Array.from(own, (id) => headKey(table[id][countBy])).join(' ') }
      })
    },
}

/** Those of a query that reads passages. */
export const needs = [passagePieces, countedPieces]

/** The passages' ids are not yet distinct. `units` has all that were read, by their keys. */
type PassageSet = { passages: TextPassage[]; units: Map<string, UnitHead> }

export async function readPassages(run: Run, kind: PassageKind, countBy: CountBy = 'written'): Promise<PassageSet> {
  const cut: CutUnit[] = []
  const pieces = countBy === 'written' ? run.each(passagePieces, kind) : run.each(countedPieces, { kind, countBy })
  for await (const { unit, value } of pieces) if (value) cut.push({ unit, pieces: value })
  const passages = gatherPassages(cut, kind)
  const lacking = new Set(cut.map(({ unit }) => unit.work))
  for (const { unit } of passages) lacking.delete(unit.work)
  for (const { document } of passages.length > 0 ? lacking : []) {
    run.warn(message('fileLacksPassages', { document, kind: kind === 'auto' ? message('passage') : kind }))
  }
  return { passages, units: new Map(cut.map(({ unit }) => [keyOf(unit), unit])) }
}

export async function lackOfPassages(run: Run, kind: PassageKind): Promise<Refusal> {
  const documents = await run.documents()
  if (documents.length === 0) return new Refusal('setWithoutText', { name: await run.name() })
  const passage = kind === 'auto' ? message('passage') : message('passageOfKind', { kind })
  return new Refusal('noPassages', { passage, where: documents.length === 1 ? documents[0] : message('theseFiles') })
}
