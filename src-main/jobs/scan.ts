import type { Section } from '../../src-shared/text/document.ts'
import type { Correction } from '../../src-shared/verse/correction.ts'
import { readPoem, type ScannedVerse } from '../../src-shared/verse/poem.ts'
import { scanWriter, type ScanFormat, type ScanWriterOptions } from '../../src-shared/analyses/scan/formats.ts'
import { lostChunk, readChunk, splitCorpus, type Corpus, type CorpusChunk, type Noted } from './corpus-chunks.ts'
import type { StreamingJob } from '../../src-shared/analyses/job.ts'
import { release } from '../corpus/release.ts'
import { syllabifierFor } from '../../src-shared/syllables/syllabifier-cache.ts'
import type { TextTarget } from './text-target.ts'
import { restrainYoungHeap } from '../engines/young-heap.ts'

export interface ScanOptions extends ScanWriterOptions {
  format: ScanFormat
  corrections: readonly Correction[]
}

/** How far a section has come. */
interface Reached extends Pick<ScannedVerse, 'line' | 'poem' | 'stanza'> {
  title: string | null
}

interface ScannedPart {
  document: string
  /** The rest of a section that an earlier part began. It waits for that part, which holds its title and numbers. */
  carried: { text: string; section: Section } | null
  /** The other sections, in UTF-8. */
  written: Uint8Array[]
  /** Of the last of those. */
  reached: Reached | null
}

const START: Reached = { title: null, line: 0, poem: 0, stanza: 0 }

export const scan: StreamingJob<Corpus, ScanOptions, CorpusChunk, Noted<ScannedPart[]>, TextTarget> = {
  name: 'scan',
  split: splitCorpus,

  async map(chunk, options) {
    const value: ScannedPart[] = []
    const notices = await readChunk(chunk, ({ document: { text, sections } }, { source, index }) => {
      const carried = index > 0 && sections[0]?.title === null ? { text, section: sections[0] } : null
      const part: ScannedPart = { document: source.name, carried, written: [], reached: null }
      for (const section of sections.slice(carried ? 1 : 0)) {
        const { output, reached } = scanSection(source.name, text, section, START, options)
        // Not a Buffer, whose shared pool would be cloned whole for each small section.
        if (output !== '') part.written.push(new TextEncoder().encode(output))
        part.reached = reached
      }
      value.push(part)
    })
    return { value, notices }
  },

  lost: (chunk, cause) => lostChunk([], chunk, cause),

  sink({ write, notify }, options) {
    const { opening, closing } = scanWriter(options.format, options)
    let opened: Promise<void> | undefined
    const open = (): Promise<void> => (opened ??= write(opening))
    let reached = START

    async function add({ document, carried, written, reached: last }: ScannedPart): Promise<void> {
      await open()
      if (carried) {
        const section = { ...carried.section, title: reached.title }
        const rest = scanSection(document, carried.text, section, reached, options)
        reached = rest.reached
        await write(rest.output)
      }
      for (const output of written) {
        await write(output)
        release(output)
      }
      reached = last ?? (carried ? reached : START)
    }

    return {
      async merge({ value, notices }) {
        notify(notices)
        for (const part of value) await add(part)
      },
      finish: () => open().then(() => write(closing)),
    }
  },
}

function scanSection(
  document: string,
  text: string,
  section: Section,
  before: Reached,
  options: ScanOptions,
): { output: string; reached: Reached } {
  restrainYoungHeap()
  const verses = readPoem(syllabifierFor(options.corrections).scan(text, section))
  for (const verse of verses) {
    verse.line += before.line
    verse.stanza += before.stanza
    verse.poem += Math.max(0, before.poem - 1)
  }
  const { line, poem, stanza } = verses.at(-1) ?? before
  const output = scanWriter(options.format, options).section({ document, text, section, verses })
  return { output, reached: { title: section.title, line, poem, stanza } }
}
