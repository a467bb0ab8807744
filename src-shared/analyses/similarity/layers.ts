import { message, Refusal } from '../../language/message.ts'
import type { Layer } from '../../layers/layer.ts'
import { keyOf, type UnitHead } from '../../text/unit.ts'
import type { Run } from '../run.ts'
import { cutUnit, gatherPassages, type CutUnit, type PassageKind, type Piece, type TextPassage } from './passages.ts'

/** Null for a unit with no lines, of which its reader has warned. */
export const passagePieces: Layer<Piece[] | null, PassageKind> = {
  name: 'passages',
  version: 1,
  needs: [],
  open: (kind) => (unit) => (unit.lines.length > 0 ? cutUnit(unit, kind) : null),
}

/** The passages' ids are not yet distinct. `units` has all that were read, by their keys. */
type PassageSet = { passages: TextPassage[]; units: Map<string, UnitHead> }

export async function readPassages(run: Run, kind: PassageKind): Promise<PassageSet> {
  const cut: CutUnit[] = []
  for await (const { unit, value } of run.each(passagePieces, kind)) if (value) cut.push({ unit, pieces: value })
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
