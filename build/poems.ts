// The works in ../shared/data/tei, and the Commedia as plain text.
import { readdirSync, readFileSync } from 'node:fs'
import { readTei } from '../src-main/corpus/tei/read-tei.ts'
import type { TextDocument } from '../src-shared/text/document.ts'
import { layOut } from '../src-shared/text/layout/lay-out.ts'
import { groupVerses } from '../src-shared/verse/verse-reader.ts'
import { sharedData } from './shared-data.ts'

/** Poets after Petrarca. Nothing is learned from Petrarca, the Adone or a Furioso, which are kept for testing. */
export const LATER_WORKS: readonly string[] = [
  'poliziano-stanze',
  'pulci-morgante',
  'metastasio-cantate',
  'monti-iliade',
  'leopardi-canti',
  'pascoli-myricae',
  'gozzano-colloqui',
]

/** With a limit, each work gives only its opening poems, so that the long ones do not drown the rest. */
export function laterPoems(versesFromEach: number = Infinity): string[][] {
  return LATER_WORKS.flatMap((work) => {
    let verses = 0
    return poemsOf(work).filter((poem) => (verses += poem.length) <= versesFromEach)
  })
}

/** Dante and his time, without the cantos that are kept for testing. */
export function earlyPoems(): string[][] {
  const cantos = poemsOf('dante-commedia')
  return [...cantos.slice(0, 24), ...cantos.slice(34), ...poemsOf('cavalcanti-rime'), ...poemsOf('dante-fiore')]
}

export function readWork(name: string): TextDocument {
  return readTei(readFileSync(sharedData('tei', `${name}.xml`), 'utf8')).document
}

export function readCantica(name: string): TextDocument {
  return layOut(readFileSync(sharedData('commedia', `${name}.txt`), 'utf8'))
}

/** Every poem of `tei/` and `tradition/`, a work at a time. */
function* allPoems(): Generator<string[]> {
  for (const folder of ['tei', 'tradition']) {
    const names = readdirSync(sharedData(folder)).filter((name) => name.endsWith('.xml'))
    for (const name of names.sort()) yield* versesIn(readTei(readFileSync(sharedData(folder, name), 'utf8')).document)
  }
}

function poemsOf(name: string): string[][] {
  return versesIn(readWork(name))
}

/** The verses of each section. */
function versesIn({ text, sections }: TextDocument): string[][] {
  return sections
    .map((section) =>
      groupVerses(section, ({ kind }) => kind === 'verse').map((parts) =>
        parts.map((part) => text.slice(section.lines[part].start, section.lines[part].end)).join(' '),
      ),
    )
    .filter((verses) => verses.length > 0)
}

/** A poem is taken for Italian if this share of its verses end in a vowel. Latin, French and Milanese do not. */
const OPEN_ENDS = 0.75

function isItalian(poem: readonly string[]): boolean {
  return poem.filter((verse) => /[aeiouàèéìíòóùú]\P{L}*$/iu.test(verse)).length >= OPEN_ENDS * poem.length
}

/** The Italian poems of the whole tradition, in runs of at most `length` verses. */
export function* italianRuns(length: number): Generator<string[]> {
  for (const poem of allPoems()) {
    if (isItalian(poem)) for (let from = 0; from < poem.length; from += length) yield poem.slice(from, from + length)
  }
}
