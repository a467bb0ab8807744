// Times the tagger on a file of poems parted by form feeds, in a process of its own. The time includes finding the words.
import { readFileSync } from 'node:fs'
import { Vocabulary } from '../../src-shared/text/vocabulary.ts'

/** In milliseconds of processor time. */
export interface TaggingRun {
  load: number
  tag: number
  words: number
}

const now = (): number => (process.cpuUsage().user + process.cpuUsage().system) / 1000

const text = readFileSync(process.argv[2], 'utf8')
const start = now()
const { tokenise } = await import('../../src-shared/italian/words/tagger.ts')
const tagger = (await import('../../src-shared/italian/words/shipped.ts')).shippedTagger()
const loaded = now()
const vocabulary = new Vocabulary()
let count = 0
for (const poem of text.split('\f')) {
  const { words, tokens, starts, ends } = tokenise(poem, vocabulary)
  count += tagger.tag(poem, words, tokens, starts, ends).length
}
console.log(JSON.stringify({ load: loaded - start, tag: now() - loaded, words: count } satisfies TaggingRun))
