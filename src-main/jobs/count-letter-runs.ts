import { isUtf8 } from 'node:buffer'
import { closeSync, openSync, readSync } from 'node:fs'
import { compareByCodePoint } from '../../src-shared/table/counts.ts'
import { isCounted } from '../../src-shared/text/document.ts'
import { LetterRunCounter } from '../../src-shared/analyses/vocabulary/letter-runs.ts'
import { WORD_BREAK } from '../../src-shared/analyses/vocabulary/searchable.ts'
import { addEntries, type Tally } from '../../src-shared/analyses/vocabulary/tally.ts'
import type { Notice } from '../corpus/chunks.ts'
import { decodeText } from '../corpus/encoding.ts'
import { systemPath } from '../corpus/file-names.ts'
import type { Source } from '../corpus/find-sources.ts'
import type { Part } from '../corpus/parts.ts'
import type { Reading } from '../corpus/reading.ts'
import { lostChunk, mergeNoted, readChunk, splitCorpus } from './corpus-chunks.ts'
import type { Corpus, CorpusChunk, Noted } from './corpus-chunks.ts'
import type { Job } from '../../src-shared/analyses/job.ts'
import { scatterNoted, scatterTallies } from './shares.ts'

export interface LetterRunOptions {
  /** Takes a plain-text file whole, with its headings, notes and licence. */
  raw: boolean
}

/** For each language, each token's count. */
type Counts = Map<string, Tally>

/** A chunk's distinct words are decoded once, which costs more than counting them, so raw text goes in large chunks. */
export const RAW_CHUNK_BYTES = 32 << 20

/** As much of a file as `decodeText` looks at for damage. */
const HEAD_BYTES = 16 * 1024

export const countLetterRuns: Job<Corpus, LetterRunOptions, CorpusChunk, Noted<Counts>, Noted<Counts>> = {
  name: 'count letter runs',
  split: splitCorpus,
  async map(chunk, { raw }) {
    const counters = new Map<string, LetterRunCounter>()
    const count = ({ folder }: Source, bytes: Uint8Array): void => {
      const language = chunk.read.language ?? folder ?? ''
      if (!counters.has(language)) counters.set(language, new LetterRunCounter())
      counters.get(language)!.add(bytes)
    }
    const notices: Notice[] = []
    for (const part of chunk.parts) {
      const bytes = raw && 'index' in part ? await plainUtf8(part) : null
      if (bytes) {
        count(part.source, bytes)
      } else {
        const alone = { ...chunk, parts: [part], read: { ...chunk.read, textOnly: raw } }
        const met = await readChunk(alone, (reading) => count(part.source, Buffer.from(countedText(reading, raw))))
        notices.push(...met.filter(({ about }) => about !== 'language'))
      }
    }
    return { value: new Map([...counters].map(([language, counter]) => [language, counter.tokens()])), notices }
  },
  lost: (chunk, cause) => lostChunk(new Map(), chunk, cause),
  empty: () => ({ value: new Map(), notices: [] }),
  merge: mergeNoted<Counts>((left, right) => {
    for (const [language, counts] of right) {
      left.set(language, left.has(language) ? addEntries(left.get(language)!, counts) : counts)
    }
    return left
  }),
  scatter: scatterNoted(scatterTallies),
  finish: ({ value, notices }) => ({
    value: new Map([...value].sort(([a], [b]) => compareByCodePoint(a, b))),
    notices,
  }),
}

/** The bytes of a part that needs no decoding. Null leaves it to the reader, which also says what is wrong with it. */
async function plainUtf8({ format, encoding, bytes, source, start, end }: Part): Promise<Uint8Array | null> {
  if (format !== 'text' || (encoding !== null && encoding !== 'utf-8')) return null
  const read = bytes ?? readIntoBuffer(source.path, start, end)
  if (read === null || !isUtf8(read)) return null
  const head = read.length > HEAD_BYTES ? read.subarray(0, Math.max(0, read.lastIndexOf(0x20, HEAD_BYTES))) : read
  return (await decodeText(head, 'utf-8')).warning === null ? read : null
}

function countedText({ document: { text, sections }, format }: Reading, raw: boolean): string {
  if (raw && format === 'text') return text
  const lines = sections.flatMap((section) => section.lines.filter(isCounted))
  return lines.map(({ start, end }) => text.slice(start, end).replace(WORD_BREAK, '')).join('\n')
}

/** Serves every part in turn, so that the memory that is used does not wait on the garbage collector. */
let buffer = new Uint8Array(0)

function roomFor(length: number): Uint8Array {
  if (buffer.length < length) buffer = new Uint8Array(2 * length)
  return buffer.subarray(0, length)
}

/** Null if they cannot all be had. It does not wait its turn, since a turn takes longer than the counting of a story. */
function readIntoBuffer(path: string, start: number, end: number): Uint8Array | null {
  const bytes = roomFor(end - start)
  let file: number | undefined
  try {
    file = openSync(systemPath(path), 'r')
    return readSync(file, bytes, 0, bytes.length, start) === bytes.length ? bytes : null
  } catch {
    return null
  } finally {
    if (file !== undefined) closeSync(file)
  }
}
