// The cutting of a corpus into chunks of work, and the reading of a chunk by whichever worker gets it.
import type { Chunk } from '../../src-shared/analyses/job.ts'
import { message, Refusal, type Message } from '../../src-shared/language/message.ts'
import type { Unit } from '../../src-shared/text/unit.ts'
import { type Part } from './part.ts'
import { plainUtf8 } from './plain-bytes.ts'
import { reasonOf } from './read-error.ts'
import { readPart } from './read-part.ts'
import type { Reading, ReadOptions, ReadWarning } from './reading.ts'
import { ruledPartsOf } from './ruled-parts.ts'
import type { Source } from './source.ts'
import { UnitCutter, workOf } from './units.ts'

/** Something to tell the user about a file. A `failure` means that it, or a part of it, could not be read. */
export interface Notice {
  source: Source
  about: ReadWarning['about'] | 'doubt' | 'failure'
  message: Message
}

/** Parts of files still to be read, or units that have been. A notice travels along, and so keeps the files' order. */
export interface UnitChunk extends Chunk {
  pieces: (Part | Unit[] | Notice)[]
  read: ReadOptions
}

/** As a layer's `reads`, where `units` is all. */
export type Detail = 'units' | 'lines' | 'text' | 'bytes'

export interface Cutting {
  detail: Detail
  /** A wish, not a limit. */
  chunkBytes: number
}

/** Opening a file costs about as much as reading this much of it, so a chunk of tiny files holds fewer bytes. */
const BYTES_PER_FILE = 4096

/** A unit's numbers depend on the parts before its own. Where they are needed, a file of several parts is read here. */
export async function* chunksOf(
  sources: readonly Source[],
  { rulings, ...read }: ReadOptions,
  { detail, chunkBytes }: Cutting,
): AsyncGenerator<UnitChunk> {
  let chunk: UnitChunk = { bytes: 0, pieces: [], read }
  for (const source of sources) {
    const cutter = new UnitCutter(source, read)
    for await (const part of partsOrFailure(source, { ...read, rulings })) {
      if ('about' in part || detail !== 'units' || (part.index === 0 && part.last)) {
        chunk.pieces.push(part)
      } else {
        const { reading, notices } = await tryToRead(part, read)
        chunk.pieces.push(...notices, reading ? cutter.cut(reading, part.index) : [])
      }
      if ('index' in part) chunk.bytes += part.end - part.start
      if (chunk.bytes + chunk.pieces.length * BYTES_PER_FILE < chunkBytes) continue
      yield chunk
      chunk = { bytes: 0, pieces: [], read }
    }
  }
  if (chunk.pieces.length > 0) yield chunk
}

/** Visits each unit in order. A part that cannot be read becomes a notice, and the rest go on. */
export async function visitUnits(
  { pieces, read }: UnitChunk,
  detail: Detail,
  visit: (unit: Unit) => void,
): Promise<Notice[]> {
  const notices: Notice[] = []
  for (const piece of pieces) {
    if ('about' in piece) notices.push(piece)
    else for (const unit of Array.isArray(piece) ? piece : await unitsIn(piece)) visit(unit)
  }
  return notices

  async function unitsIn(part: Part): Promise<Unit[]> {
    const utf8 = detail === 'bytes' && (await plainUtf8(part))
    const work = utf8 && workOf(part.source, read)
    if (work) return [{ work, id: 0, position: part.index, title: null, path: [], text: '', lines: [], utf8 }]
    const { reading, notices: met } = await tryToRead(part, {
      ...read,
      textOnly: detail === 'text' || detail === 'bytes',
    })
    notices.push(...met)
    return reading ? new UnitCutter(part.source, read, { places: detail === 'units' }).cut(reading, part.index) : []
  }
}

export async function tryToRead(part: Part, read: ReadOptions): Promise<{ reading?: Reading; notices: Notice[] }> {
  try {
    const reading = await readPart(part, read)
    const notices = reading.warnings.map((warning): Notice => ({ source: part.source, ...warning }))
    // It gives no count, so that it is the same for every part of a file, and is told once.
    if (reading.document.sections.some(({ lines }) => lines.some(({ doubt }) => doubt)))
      notices.push({ source: part.source, about: 'doubt', message: message('doubtfulLines') })
    return { reading, notices }
  } catch (error) {
    return { notices: [failure(part.source, error)] }
  }
}

/** For a chunk that killed two workers: every file in it has failed. Units that are lost fail the whole run. */
export function lostFiles({ pieces }: UnitChunk, cause: string): Notice[] {
  const error = new Refusal('workersDied', { cause })
  return pieces.map((piece) => {
    if (Array.isArray(piece)) throw error
    return 'about' in piece ? piece : failure(piece.source, error)
  })
}

async function* partsOrFailure(source: Source, read: ReadOptions): AsyncGenerator<Part | Notice> {
  try {
    yield* ruledPartsOf(source, read)
  } catch (error) {
    yield failure(source, error)
  }
}

function failure(source: Source, error: unknown): Notice {
  return { source, about: 'failure', message: reasonOf(error) }
}
