import { writeFileSync } from 'node:fs'
import { shippedModels } from '../../src-shared/verse/model/models.ts'
import { VowelModel } from '../../src-shared/verse/model/vowel-model.ts'
import { stressLabels, syllableLabels, TUNING_VERSES } from '../gold.ts'
import { earlyPoems, laterPoems } from '../poems.ts'
import { trainIctus } from './ictus.ts'
import { trainVowels } from './vowels.ts'

const VERSES_FROM_A_WORK = 8000

function save(name: string, model: object): void {
  writeFileSync(new URL(`../../resources/verse/${name}.json`, import.meta.url), `${JSON.stringify(model)}\n`)
  console.log(`Wrote resources/verse/${name}.json`)
}

const { lexicon } = shippedModels()
const vowels = trainVowels(
  lexicon,
  syllableLabels().slice(0, TUNING_VERSES),
  earlyPoems().slice(24),
  laterPoems(VERSES_FROM_A_WORK),
)
save('vowels', vowels)
save(
  'ictus',
  trainIctus([stressLabels('inferno'), stressLabels('petrarca')], { lexicon, vowels: new VowelModel(vowels) }),
)
