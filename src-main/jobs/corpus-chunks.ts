// What every job over a corpus shares: the cutting into chunks, and the reading of a chunk in a worker.
import type { Notice } from '../corpus/chunks.ts'
import type { Source } from '../corpus/find-sources.ts'
import { partsOf, type Part } from '../corpus/parts.ts'
import { reasonOf } from '../corpus/read-error.ts'
import { readPart } from '../corpus/read-part.ts'
import type { Reading, ReadOptions } from '../corpus/reading.ts'
import type { Chunk } from '../../src-shared/analyses/job.ts'
import { Refusal } from '../../src-shared/language/message.ts'

export interface Corpus {
  sources: readonly Source[]
  read: ReadOptions
}

/** A job's result with what befell its files, in their order. */
export interface Noted<Value> {
  value: Value
  notices: Notice[]
}

/** A run of parts. A file that failed before it gave any travels along, so that notices keep the files' order. */
export interface CorpusChunk extends Chunk {
  parts: (Part | Notice)[]
  read: ReadOptions
}

/** Opening a file costs about as much as reading this much of it, so a chunk of tiny files holds fewer bytes. */
const BYTES_PER_FILE = 4096

export async function* splitCorpus({ sources, read }: Corpus, chunkBytes: number): AsyncGenerator<CorpusChunk> {
  let chunk: CorpusChunk = { bytes: 0, parts: [], read }
  for (const source of sources) {
    for await (const part of partsOrFailure(source, read)) {
      chunk.parts.push(part)
      if (isPart(part)) chunk.bytes += part.end - part.start
      if (chunk.bytes + chunk.parts.length * BYTES_PER_FILE < chunkBytes) continue
      yield chunk
      chunk = { bytes: 0, parts: [], read }
    }
  }
  if (chunk.parts.length > 0) yield chunk
}

/** Calls `visit` on each part that can be read, in order. One that cannot becomes a notice, and the rest go on. */
export async function readChunk(chunk: CorpusChunk, visit: (reading: Reading, part: Part) => void): Promise<Notice[]> {
  const notices: Notice[] = []
  for (const part of chunk.parts) {
    const read = isPart(part) ? await readPart(part, chunk.read).catch((error) => failure(part.source, error)) : part
    if ('about' in read) {
      notices.push(read)
    } else {
      notices.push(...read.warnings.map((warning) => ({ source: part.source, ...warning })))
      visit(read, part as Part)
    }
  }
  return notices
}

/** For a job's `lost`: every file in the chunk has failed. */
export function lostChunk<Value>(value: Value, chunk: CorpusChunk, cause: string): Noted<Value> {
  const reason = new Refusal('workersDied', { cause })
  return { value, notices: chunk.parts.map((part) => (isPart(part) ? failure(part.source, reason) : part)) }
}

export function mergeNoted<Value>(
  merge: (left: Value, right: Value) => Value,
): (left: Noted<Value>, right: Noted<Value>) => Noted<Value> {
  return (left, right) => {
    for (const notice of right.notices) left.notices.push(notice)
    return { value: merge(left.value, right.value), notices: left.notices }
  }
}

async function* partsOrFailure(source: Source, read: ReadOptions): AsyncGenerator<Part | Notice> {
  try {
    yield* partsOf(source, read)
  } catch (error) {
    yield failure(source, error)
  }
}

function isPart(part: Part | Notice): part is Part {
  return 'index' in part
}

function failure(source: Source, error: unknown): Notice {
  return { source, about: 'failure', message: reasonOf(error) }
}
