// Makes resources/words: the word list, and then the tagger.
import { WordList } from '../../src-shared/italian/words/word-list.ts'
import { saveModel } from '../fingerprints.ts'
import { gatherEntries } from './entries.ts'
import { readTexts } from './texts.ts'
import { trainTaggerFile } from './train.ts'
import { INFERNO, LATER_CANTOS, readTreebank } from './treebank.ts'
import { makeWordList } from './word-list.ts'

const listFile = makeWordList(gatherEntries(), await readTexts())
const list = new WordList(listFile)
const tagger = trainTaggerFile([INFERNO, LATER_CANTOS].flatMap(readTreebank), list)
saveModel('words/word-list.json', listFile)
saveModel('words/tagger.json', tagger)
