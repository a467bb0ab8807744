// `npm run train:verse` makes the lexicon and the verse models from their sources. It reads none of its own output.
import { Lexicon } from '../../src-shared/italian/lexicon.ts'
import { VowelModel } from '../../src-shared/verse/model/vowel-model.ts'
import { saveModel } from '../fingerprints.ts'
import { labelledPoems, syllableLabels, TUNING_VERSES } from '../gold.ts'
import { attestedLexicon, dictionaryLexicon } from '../lexicon/sources.ts'
import { earlyPoems, laterPoems } from '../poems.ts'
import { labelledVerses, trainIctus } from './ictus.ts'
import { trainVowels } from './vowels.ts'

const VERSES_FROM_A_WORK = 8000

const dictionary = dictionaryLexicon()
const vowelsFile = trainVowels(
  new Lexicon(dictionary),
  syllableLabels().slice(0, TUNING_VERSES),
  earlyPoems().slice(24),
  laterPoems(VERSES_FROM_A_WORK),
)
const vowels = new VowelModel(saveModel('verse/vowels.json', vowelsFile))
const lexicon = new Lexicon(saveModel('lexicon/lexicon.json', attestedLexicon(dictionary, vowels)))
saveModel('verse/ictus.json', trainIctus(labelledVerses(labelledPoems(), { lexicon, vowels })))
