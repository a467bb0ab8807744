// Makes resources/words: the word list, and then the tagger.
import { writeFileSync } from 'node:fs'
import { WordList } from '../../src-shared/italian/words/word-list.ts'
import { gatherEntries } from './entries.ts'
import { readTexts } from './texts.ts'
import { trainTaggerFile } from './train.ts'
import { INFERNO, LATER_CANTOS, readTreebank } from './treebank.ts'
import { makeWordList } from './word-list.ts'

function write(name: string, file: object): void {
  const json = JSON.stringify(file)
  writeFileSync(new URL(`../../resources/words/${name}.json`, import.meta.url), `${json}\n`)
  console.log(`${name}.json: ${Math.round(json.length / 1024)} KB.`)
}

const listFile = makeWordList(gatherEntries(), await readTexts())
const list = new WordList(listFile)
const tagger = trainTaggerFile([INFERNO, LATER_CANTOS].flatMap(readTreebank), list)
write('word-list', listFile)
write('tagger', tagger)
