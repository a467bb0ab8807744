// The texts in which the built-in dictionary's words are counted. The works that it is tested on are not among them.
import { readdirSync, readFileSync } from 'node:fs'
import { decodeText } from '../../src-main/corpus/encoding.ts'
import { findSources } from '../../src-main/corpus/find-sources.ts'
import { readTei } from '../../src-main/corpus/tei/read-tei.ts'
import { withoutReadingMarks } from '../../src-shared/analyses/spelling/dictionary.ts'
import { withApostrophes, wordsOf } from '../../src-shared/analyses/spelling/written-word.ts'
import { isCounted, type TextDocument } from '../../src-shared/text/document.ts'
import { layOut } from '../../src-shared/text/layout/lay-out.ts'
import { COMMEDIA, ITALIAN, textsOf } from '../bench/corpora.ts'
import { readWork } from '../poems.ts'
import { sharedData } from '../shared-data.ts'

export interface Source {
  name: string
  author: string
  /** A critical edition. The other books have misprints. */
  isEdited: boolean
  /** Of before 1600. */
  isEarly: boolean
  /** The words of each line, with their apostrophes. One that no dictionary could judge is empty. */
  lines: string[][]
}

export const HELD_OUT = ['dante-commedia', 'metastasio-clemenza-di-tito', 'carducci-odi-barbare', 'manzoni-inni-e-odi']
/** Second copies, and Borghini's and Landino's essays, which discuss the Commedia word by word. */
const LEFT_OUT = /^Odi_barbare|\(1\)|^bibit001372|^bibit000875/
const EARLY_BOOKS = /Boccaccio|Aretino|Machiavelli|Della_Porta/
/** A line that has so many words running in common with a held-out work quotes it. */
const QUOTATION = 5

/** Editions differ in their accents and apostrophes. */
function runsOf(text: string): string[] {
  const bare = text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '')
  const words = bare.match(/\p{L}+/gu) ?? []
  return words.slice(QUOTATION - 1).map((_, at) => words.slice(at, at + QUOTATION).join(' '))
}

/** One spelling for the accents that printers differ over. */
export function standard(form: string): string {
  if (/^[a-z']*$/.test(form)) return form
  return withoutReadingMarks(form)
    .replace(/[áíóú]$/, (acute) => 'àìòù'['áíóú'.indexOf(acute)])
    .replace(/(?<=ch|^[ns]|.tr)è$/, 'é')
    .replace(/^é$/, 'è')
}

export async function* readSources(): AsyncGenerator<Source> {
  const heldOut = [...(await textsOf(COMMEDIA)), ...HELD_OUT.map((name) => readWork(name).text)]
  const quoted = new Set(heldOut.flatMap(runsOf))
  const linesOf = ({ text, sections }: TextDocument): string[][] =>
    sections
      .flatMap(({ lines }) => lines.filter(isCounted))
      .flatMap(({ start, end }) => text.slice(start, end).split('\n'))
      .filter((row) => !runsOf(row).some((run) => quoted.has(run)))
      .map((row) =>
        wordsOf(row, { start: 0, end: row.length }).map((word) => {
          const isInQuotes = word.clipped && word.elided && word.form.length > 3
          return word.exempt ? '' : standard(isInQuotes ? word.form : withApostrophes(word, word.form))
        }),
      )

  for (const folder of ['tei', 'tradition']) {
    for (const file of readdirSync(sharedData(folder)).sort()) {
      const name = file.replace(/\.xml$/, '')
      if (name === file || HELD_OUT.includes(name) || LEFT_OUT.test(name)) continue
      const { text } = await decodeText(readFileSync(sharedData(folder, file)))
      const author = /<author>([^<]+)/.exec(text)?.[1] ?? name
      const isEarly = /<creation>\s*<date>\s*[2-5]00/.test(text)
      yield { name, author, isEdited: true, isEarly, lines: linesOf(readTei(text).document) }
    }
  }
  for (const { path, name } of (await findSources([ITALIAN])).sources) {
    if (LEFT_OUT.test(name)) continue
    const lines = linesOf(layOut((await decodeText(readFileSync(path))).text))
    yield { name, author: name, isEdited: name.startsWith('Decameron'), isEarly: EARLY_BOOKS.test(name), lines }
  }
}
