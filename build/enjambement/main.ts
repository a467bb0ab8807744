// Makes resources/verse/syntax.json. It learns from the tagger's words, so it follows `npm run train:words`.
import { writeFileSync } from 'node:fs'
import { shippedTagger } from '../../src-shared/italian/words/shipped.ts'
import { INFERNO, LATER_CANTOS, readTreebank } from '../words/treebank.ts'
import { trainSyntax } from './train.ts'

const file = trainSyntax([INFERNO, LATER_CANTOS].flatMap(readTreebank), shippedTagger())
writeFileSync(new URL('../../resources/verse/syntax.json', import.meta.url), `${JSON.stringify(file)}\n`)
console.log('Wrote resources/verse/syntax.json')
