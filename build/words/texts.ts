// The unlabelled texts that tell how often a word is used, and in what company.
import { readdirSync, readFileSync } from 'node:fs'
import { decodeText } from '../../src-main/corpus/encoding.ts'
import { readTei } from '../../src-main/corpus/tei/read-tei.ts'
import { isText } from '../../src-shared/text/document.ts'
import { Vocabulary } from '../../src-shared/text/vocabulary.ts'
import { AFTER_COMMA, AFTER_LINE_END, AFTER_STOP, WordCursor } from '../../src-shared/text/word-cursor.ts'
import { sharedData } from '../shared-data.ts'

/** Other parts of Terzina are tested on these, and the tagger on the first. */
const LEFT_OUT = /dante-commedia|clemenza-di-tito|odi.barbare|\(1\)/i

export const [AFTER_PAUSE, AT_START, CAPITAL] = [1, 2, 4]

export interface Texts {
  words: string[]
  /** For each work, its words as places in `words`, each shifted left by three bits that tell how it stands. */
  works: Uint32Array[]
}

function filesIn(extension: string, ...folder: string[]): string[] {
  return readdirSync(sharedData(...folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(extension) && !LEFT_OUT.test(name))
    .sort()
    .map((name) => sharedData(...folder, name))
}

function tokenise(text: string, vocabulary: Vocabulary): Uint32Array {
  const cursor = new WordCursor()
  const tokens: number[] = []
  for (cursor.open(text, 0, text.length); cursor.next();) {
    const { gap, start } = cursor
    const isAtStart = gap & (AFTER_STOP | AFTER_LINE_END) || /[«"“—-]/.test(text[start - 1] + text[start - 2])
    const flags =
      (gap & (AFTER_COMMA | AFTER_STOP) ? AFTER_PAUSE : 0) |
      (isAtStart ? AT_START : 0) |
      (text[start] !== text[start].toLowerCase() ? CAPITAL : 0)
    tokens.push((vocabulary.idAt(cursor) << 3) | flags)
  }
  return Uint32Array.from(tokens)
}

export async function readTexts(): Promise<Texts> {
  const vocabulary = new Vocabulary()
  const works: Uint32Array[] = []
  for (const path of [...filesIn('.xml', 'tei'), ...filesIn('.xml', 'tradition')]) {
    const { text, sections } = readTei(readFileSync(path, 'utf8')).document
    const lines = sections.flatMap(({ lines }) => lines.filter(isText).map(({ start, end }) => text.slice(start, end)))
    works.push(tokenise(lines.join('\n'), vocabulary))
  }
  for (const path of filesIn('.txt', 'languages', 'text', 'italian'))
    works.push(tokenise((await decodeText(readFileSync(path))).text, vocabulary))
  return { words: vocabulary.words, works }
}
