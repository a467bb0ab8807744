import { writeFileSync } from 'node:fs'
import { readFestlex } from './festlex.ts'
import { trainLexicon } from './train.ts'

const { forms, rows } = readFestlex()
const json = JSON.stringify(trainLexicon(forms))
writeFileSync(new URL('../../resources/lexicon/lexicon.json', import.meta.url), `${json}\n`)
console.log(`${forms.length} of ${rows} rows kept, in ${Math.round(json.length / 1024)} KB`)
