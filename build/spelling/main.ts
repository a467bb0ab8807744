// Makes resources/spelling/italian.json.
import { packWords } from '../../src-shared/analyses/spelling/built-in.ts'
import { saveModel } from '../fingerprints.ts'
import { readFestlex } from '../lexicon/festlex.ts'
import { count } from './count.ts'
import { readSources, standard } from './sources.ts'

const CREDIT =
  'Forms from the lexicon of the Italian Festival Modules (Debian package festlex-ifd), copyright the IFM ' +
  'Development Team at ISTC-SPFD CNR and ITC-irst, GPL-2.0-or-later. Further forms, ' +
  'and all frequencies, were counted in texts of Biblioteca Italiana (Sapienza University of Rome) and in ' +
  'out-of-copyright Italian books.'

const modern = new Set(readFestlex().forms.map(({ written }) => standard(written)))
const { words, pairs, pairedWords, runs, early } = await count(readSources(), modern)
const packed = { words: packWords(words), pairs: packWords(pairs), pairedWords, runs: packWords(runs) }
saveModel('spelling/italian.json', { credit: CREDIT, ...packed, early })
console.log(`${words.size} words and ${pairs.size} pairs.`)
