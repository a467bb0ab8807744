// `npm run train:verse` makes the lexicon and the verse models from their sources. It reads none of its own output.
import { writeFileSync } from 'node:fs'
import { Lexicon } from '../../src-shared/italian/lexicon.ts'
import { VowelModel } from '../../src-shared/verse/model/vowel-model.ts'
import { labelledPoems, syllableLabels, TUNING_VERSES } from '../gold.ts'
import { attestedLexicon, dictionaryLexicon } from '../lexicon/sources.ts'
import { earlyPoems, laterPoems } from '../poems.ts'
import { labelledVerses, trainIctus } from './ictus.ts'
import { trainVowels } from './vowels.ts'

const VERSES_FROM_A_WORK = 8000

function save<File extends object>(path: string, model: File): File {
  writeFileSync(new URL(`../../resources/${path}`, import.meta.url), `${JSON.stringify(model)}\n`)
  console.log(`Wrote resources/${path}`)
  return model
}

const dictionary = dictionaryLexicon()
const vowelsFile = trainVowels(
  new Lexicon(dictionary),
  syllableLabels().slice(0, TUNING_VERSES),
  earlyPoems().slice(24),
  laterPoems(VERSES_FROM_A_WORK),
)
const vowels = new VowelModel(save('verse/vowels.json', vowelsFile))
const lexicon = new Lexicon(save('lexicon/lexicon.json', attestedLexicon(dictionary, vowels)))
save('verse/ictus.json', trainIctus(labelledVerses(labelledPoems(), { lexicon, vowels })))
