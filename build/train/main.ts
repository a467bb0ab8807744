// `npm run train:verse` makes the lexicon and the verse models from their sources and the tagger. It reads none of its own output.
import { Lexicon } from '../../src-shared/italian/lexicon.ts'
import { shippedTagger } from '../../src-shared/italian/words/shipped.ts'
import { TagGuesser } from '../../src-shared/verse/model/tag-guesser.ts'
import { VowelModel } from '../../src-shared/verse/model/vowel-model.ts'
import { saveModel } from '../fingerprints.ts'
import { labelledPoems, syllableLabels, TUNING_VERSES } from '../gold.ts'
import { attestedLexicon, dictionaryLexicon } from '../lexicon/sources.ts'
import { earlyPoems, italianRuns, laterPoems } from '../poems.ts'
import { labelledVerses, trainIctus } from './ictus.ts'
import { trainTags } from './tags.ts'
import { trainVowels } from './vowels.ts'

const VERSES_FROM_A_WORK = 8000
/** The tagger is heard on one in so many runs of verses. */
const TAGGED = { run: 100, oneIn: 5 }

const dictionary = dictionaryLexicon()
const vowelsFile = trainVowels(
  new Lexicon(dictionary),
  syllableLabels().slice(0, TUNING_VERSES),
  earlyPoems().slice(24),
  laterPoems(VERSES_FROM_A_WORK),
)
const vowels = new VowelModel(saveModel('verse/vowels.json', vowelsFile))
const lexicon = new Lexicon(saveModel('lexicon/lexicon.json', attestedLexicon(dictionary, vowels)))
const sample = [...italianRuns(TAGGED.run)].filter((_, index) => index % TAGGED.oneIn === 0)
const tags = new TagGuesser(saveModel('verse/tags.json', trainTags(sample, shippedTagger())))
saveModel('verse/ictus.json', trainIctus(labelledVerses(labelledPoems(), { lexicon, vowels }), tags))
