// Makes resources/words: the word list, and then the tagger. With `tagger`, only the second.
import { readFileSync, writeFileSync } from 'node:fs'
import { WordList, type WordListFile } from '../../src-shared/italian/words/word-list.ts'
import { gatherEntries } from './entries.ts'
import { readTexts } from './texts.ts'
import { trainTaggerFile } from './train.ts'
import { INFERNO, LATER_CANTOS, readTreebank } from './treebank.ts'
import { makeWordList } from './word-list.ts'

const pathOf = (name: string): URL => new URL(`../../resources/words/${name}.json`, import.meta.url)

function write(name: string, file: object): void {
  const json = JSON.stringify(file)
  writeFileSync(pathOf(name), `${json}\n`)
  console.log(`${name}.json: ${Math.round(json.length / 1024)} KB.`)
}

if (process.argv[2] !== 'tagger') write('word-list', makeWordList(gatherEntries(), await readTexts()))
const list = new WordList(JSON.parse(readFileSync(pathOf('word-list'), 'utf8')) as WordListFile)
write('tagger', trainTaggerFile([INFERNO, LATER_CANTOS].flatMap(readTreebank), list))
