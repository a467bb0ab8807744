import { writeFileSync } from 'node:fs'
import vowelsFile from '../../resources/verse/vowels.json' with { type: 'json' }
import { Lexicon } from '../../src-shared/italian/lexicon.ts'
import { VowelModel } from '../../src-shared/verse/model/vowel-model.ts'
import { earlyPoems, laterPoems } from '../poems.ts'
import { attestedStresses } from './attested.ts'
import { readEspeak } from './espeak.ts'
import { readFestlex } from './festlex.ts'
import { trainLexicon } from './train.ts'

const { forms, rows } = readFestlex()
const poems = [...earlyPoems(), ...laterPoems()]
const listed = new Set(forms.map(({ form }) => form))
const poetic = poems.flat().flatMap((verse) => verse.toLowerCase().match(/[\p{L}'’]+/gu) ?? [])
const spoken = readEspeak(poetic.filter((word) => !listed.has(word)))
const file = trainLexicon(forms, spoken)
file.attested = attestedStresses(poems, { lexicon: new Lexicon(file), vowels: new VowelModel(vowelsFile) })
const json = JSON.stringify(file)
writeFileSync(new URL('../../resources/lexicon/lexicon.json', import.meta.url), `${json}\n`)
console.log(`Festival: ${forms.length} of ${rows} rows. eSpeak NG: ${spoken.size} words.`)
console.log(`Verse overrules ${Object.keys(file.attested).length} words. In all, ${Math.round(json.length / 1024)} KB.`)
