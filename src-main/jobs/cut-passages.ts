import { cutSection, gatherPassages } from '../../src-shared/analyses/similarity/passages.ts'
import type { CutSection, TextPassage, Unit } from '../../src-shared/analyses/similarity/passages.ts'
import { lostChunk, mergeNoted, readChunk, splitCorpus } from './corpus-chunks.ts'
import type { Corpus, CorpusChunk, Noted } from './corpus-chunks.ts'
import type { Job } from '../../src-shared/analyses/job.ts'

export const cutPassages: Job<Corpus, { unit: Unit }, CorpusChunk, Noted<CutSection[]>, Noted<TextPassage[]>> = {
  name: 'cut passages',
  split: splitCorpus,
  async map(chunk, { unit }) {
    const value: CutSection[] = []
    const notices = await readChunk(chunk, ({ document, title, author, label, passages }, { source, index: part }) => {
      let isFirst = true
      for (const [index, section] of document.sections.entries()) {
        if (section.lines.length === 0) continue
        const row = passages?.[index]
        value.push({
          document: source.name,
          work: title ?? source.name,
          author,
          label: row ? row.label : label,
          sectionId: 0,
          title: section.title,
          rowId: row?.id ?? null,
          opens: !isFirst ? 'section' : part === 0 ? 'document' : section.title === null ? 'nothing' : 'section',
          pieces: cutSection(document.text, section, unit, row !== undefined),
        })
        isFirst = false
      }
    })
    // Words are compared in any language.
    return { value, notices: notices.filter(({ about }) => about !== 'language') }
  },
  lost: (chunk, cause) => lostChunk([], chunk, cause),
  empty: () => ({ value: [], notices: [] }),
  merge: mergeNoted<CutSection[]>((left, right) => left.concat(right)),
  finish: ({ value, notices }, { unit }) => ({ value: gatherPassages(value, unit), notices }),
}
