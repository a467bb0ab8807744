// `npm run train:formulas` counts the pairs of lemmas that many poets use. Run it again after `train:words`.
import { corpusOf } from '../../src-shared/analyses/echoes/corpus.ts'
import { verseWords } from '../../src-shared/analyses/echoes/layer.ts'
import { runOn } from '../file-run.ts'
import { saveModel } from '../fingerprints.ts'
import { sharedData } from '../shared-data.ts'
import { countFormulas } from './count.ts'

const corpus = await corpusOf(await runOn(sharedData('tradition'), [verseWords]))
saveModel('words/formulas.json', countFormulas(corpus))
