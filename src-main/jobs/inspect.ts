import type { Reading } from '../corpus/reading.ts'
import { lostChunk, mergeNoted, readChunk, splitCorpus } from './corpus-chunks.ts'
import type { Corpus, CorpusChunk, Noted } from './corpus-chunks.ts'
import type { Job } from '../../src-shared/analyses/job.ts'

/** What a file, or a part of one, was read as. */
export interface Inspection extends Pick<Reading, 'format' | 'encoding' | 'language' | 'title' | 'author' | 'label'> {
  path: string
  index: number
  sections: number
  verses: number
  paragraphs: number
}

type ByPath = Map<string, Inspection>

export const inspect: Job<Corpus, null, CorpusChunk, Noted<Inspection[]>, Noted<ByPath>> = {
  name: 'inspect',
  split: splitCorpus,
  async map(chunk) {
    const value: Inspection[] = []
    const notices = await readChunk(chunk, (reading, { source: { path }, index }) => {
      const { document, format, encoding, language, title, author, label } = reading
      const lines = document.sections.flatMap((section) => section.lines)
      const continued = index > 0 && document.sections[0]?.title === null
      const sizes = {
        sections: document.sections.length - Number(continued),
        verses: lines.filter((line) => line.kind === 'verse' && !line.continuesVerse).length,
        paragraphs: lines.filter((line) => line.kind === 'prose').length,
      }
      value.push({ path, index, format, encoding, language, title, author, label, ...sizes })
    })
    return { value, notices }
  },
  lost: (chunk, cause) => lostChunk([], chunk, cause),
  empty: () => ({ value: [], notices: [] }),
  merge: mergeNoted<Inspection[]>((left, right) => left.concat(right)),
  finish({ value, notices }) {
    const files: ByPath = new Map()
    for (const part of value) {
      const before = part.index > 0 ? files.get(part.path) : undefined
      files.set(part.path, before ? joinParts(before, part) : part)
    }
    return { value: files, notices }
  },
}

function joinParts(before: Inspection, part: Inspection): Inspection {
  return {
    ...before,
    // A part in plain ASCII reads as UTF-8, whatever the file's encoding.
    encoding: before.encoding === 'utf-8' ? part.encoding : before.encoding,
    language: before.language ?? part.language,
    sections: before.sections + part.sections,
    verses: before.verses + part.verses,
    paragraphs: before.paragraphs + part.paragraphs,
  }
}
