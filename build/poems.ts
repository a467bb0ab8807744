// The works in ../shared/data/tei.
import { readFileSync } from 'node:fs'
import { readTei } from '../src-main/corpus/tei/read-tei.ts'
import type { TextDocument } from '../src-shared/text/document.ts'
import { groupVerses } from '../src-shared/verse/verse-reader.ts'
import { sharedData } from './shared-data.ts'

/** Poets after Petrarca. No work that has labels, and neither the Adone nor a Furioso, is learned from. */
export const LATER_WORKS: readonly string[] = [
  'poliziano-stanze',
  'pulci-morgante',
  'metastasio-cantate',
  'monti-iliade',
  'leopardi-canti',
  'pascoli-myricae',
  'gozzano-colloqui',
]

export function readWork(name: string): TextDocument {
  return readTei(readFileSync(sharedData('tei', `${name}.xml`), 'utf8')).document
}

/** The verses of each section. */
export function poemsOf(name: string): string[][] {
  const { text, sections } = readWork(name)
  return sections
    .map((section) =>
      groupVerses(section, ({ kind }) => kind === 'verse').map((parts) =>
        parts.map((part) => text.slice(section.lines[part].start, section.lines[part].end)).join(' '),
      ),
    )
    .filter((verses) => verses.length > 0)
}
