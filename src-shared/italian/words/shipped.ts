// It weighs megabytes, so import it with `import()`, and only when a word is to be analysed.
import taggerFile from '../../../resources/words/tagger.json' with { type: 'json' }
import listFile from '../../../resources/words/word-list.json' with { type: 'json' }
import { Tagger } from './tagger.ts'
import { WordList } from './word-list.ts'

let list: WordList | undefined
let tagger: Tagger | undefined

/** It owes nothing to the Commedia. */
export function shippedWordList(): WordList {
  return (list ??= new WordList(listFile))
}

export function shippedTagger(): Tagger {
  return (tagger ??= new Tagger(shippedWordList(), taggerFile))
}
