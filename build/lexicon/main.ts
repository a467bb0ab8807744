import { writeFileSync } from 'node:fs'
import vowelsFile from '../../resources/verse/vowels.json' with { type: 'json' }
import { Lexicon } from '../../src-shared/italian/lexicon.ts'
import { VowelModel } from '../../src-shared/verse/model/vowel-model.ts'
import { LATER_WORKS, poemsOf } from '../poems.ts'
import { attestedStresses } from './attested.ts'
import { readEspeak } from './espeak.ts'
import { readFestlex } from './festlex.ts'
import { trainLexicon } from './train.ts'

const { forms, rows } = readFestlex()
const spoken = readEspeak()
const file = trainLexicon(forms, spoken)
const poems = [...LATER_WORKS, 'cavalcanti-rime', 'dante-fiore'].flatMap(poemsOf)
file.attested = attestedStresses(poems, { lexicon: new Lexicon(file), vowels: new VowelModel(vowelsFile) })
const json = JSON.stringify(file)
writeFileSync(new URL('../../resources/lexicon/lexicon.json', import.meta.url), `${json}\n`)
console.log(`Festival: ${forms.length} of ${rows} rows. eSpeak NG: ${spoken.size} words.`)
console.log(`Verse overrules ${Object.keys(file.attested).length} words. In all, ${Math.round(json.length / 1024)} KB.`)
