import { insertMarks } from '../../src-shared/syllables/marks.ts'
import type { Mode } from '../../src-shared/syllables/mode.ts'
import type { Correction } from '../../src-shared/verse/correction.ts'
import { lostChunk, readChunk, splitCorpus, type Corpus, type CorpusChunk, type Noted } from './corpus-chunks.ts'
import { HeldText } from '../export/held-text.ts'
import type { StreamingJob } from '../../src-shared/analyses/job.ts'
import { release } from '../corpus/release.ts'
import { syllabifierFor } from '../../src-shared/syllables/syllabifier-cache.ts'
import type { TextTarget } from './text-target.ts'

export interface SyllabifyOptions {
  mode: Mode
  separator: string
  corrections: readonly Correction[]
}

/** A part in UTF-8, cut after its last syllable: only the later parts can tell whether a mark belongs there. */
interface MarkedPart {
  path: string
  index: number
  /** Empty when the part has no syllable. */
  throughLastSyllable: Uint8Array
  rest: Uint8Array
}

const LINE_ENDS: readonly (number | undefined)[] = [0x0a, 0x0d]

export const syllabify: StreamingJob<Corpus, SyllabifyOptions, CorpusChunk, Noted<MarkedPart[]>, TextTarget> = {
  name: 'syllabify',
  split: splitCorpus,

  async map(chunk, { mode, separator, corrections }) {
    const syllabifier = syllabifierFor(corrections)
    const read = { ...chunk.read, textOnly: mode === 'word' || mode === 'rules' }
    const value: MarkedPart[] = []
    const notices = await readChunk({ ...chunk, read }, ({ document }, { source, index }) => {
      const ends = syllabifier.syllableEnds(document, mode)
      const cut = ends.at(-1) ?? 0
      value.push({
        path: source.path,
        index,
        throughLastSyllable: Buffer.from(insertMarks(document.text.slice(0, cut), ends.subarray(0, -1), separator)),
        rest: Buffer.from(insertMarks(document.text.slice(cut), [], separator)),
      })
    })
    return { value, notices }
  },

  lost: (chunk, cause) => lostChunk([], chunk, cause),

  sink({ write, notify }, { separator }) {
    const afterLastSyllable = new HeldText()
    let path: string | null = null
    let owesMark = false
    let lastByte: number | undefined

    async function add(part: MarkedPart): Promise<void> {
      if (part.index === 0 || part.path !== path) {
        await afterLastSyllable.release(write)
        // Or the last word of one file would run into the first of the next.
        if (lastByte !== undefined && !LINE_ENDS.includes(lastByte)) await write('\n')
        ;[path, owesMark, lastByte] = [part.path, false, undefined]
      }
      if (part.throughLastSyllable.length > 0) {
        if (owesMark) await write(separator)
        await afterLastSyllable.release(write)
        await write(part.throughLastSyllable)
        owesMark = true
      }
      await (owesMark ? afterLastSyllable.add(part.rest) : write(part.rest))
      lastByte = part.rest.at(-1) ?? part.throughLastSyllable.at(-1) ?? lastByte
      release(part.throughLastSyllable)
    }

    return {
      async merge({ value, notices }) {
        notify(notices)
        for (const part of value) await add(part)
      },
      finish: () => afterLastSyllable.release(write),
    }
  },
}
