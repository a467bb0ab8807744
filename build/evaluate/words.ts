// Word mode on forms that the lexicon was trained without.
import { dictionaryCuts } from '../../src-shared/italian/dictionary.ts'
import { Lexicon } from '../../src-shared/italian/lexicon.ts'
import { spell } from '../../src-shared/italian/spelling.ts'
import { readFestlex, type SourceForm } from '../lexicon/festlex.ts'
import { mend } from '../lexicon/mend.ts'
import { groupBy, trainLexicon } from '../lexicon/train.ts'
import { seeded, shuffled } from '../random.ts'
import { atLeast, percent, type Figure } from './figure.ts'

const HELD_OUT = 5000

/**
 * The source gives each vowel sound a syllable. Two of its conventions differ from spelling's: it parts a falling
 * diphthong (ca-u-sa), and the i of the endings -iamo and -iate (par-ti-a-mo).
 */
function syllablesIn(form: SourceForm): number {
  const { sounds, letters, glides } = form
  const isVowel = (sound: string | undefined): boolean => /^[aeEioOu]/.test(sound ?? '')
  const falls = (sound: string, at: number): boolean =>
    (sound === 'i' || sound === 'u') && /^(?:[aeEoO]|[iu]1)/.test(sounds[at - 1] ?? '') && sounds[at - 1][0] !== sound
  const mended = mend(form).glides
  const isEnding = ([at, full]: [number, boolean], index: number): boolean =>
    full && !mended[index][1] && /^ia(?:mo|te)$/.test(letters.slice(at))
  return sounds.filter((sound, at) => isVowel(sound) && !falls(sound, at)).length - glides.filter(isEnding).length
}

export function wordFigures(): Figure[] {
  const byForm = shuffled([...groupBy(readFestlex().forms, ({ form }) => form).values()], seeded(1))
  const lexicon = new Lexicon(trainLexicon(byForm.slice(HELD_OUT).flat(), new Map()))
  const right = byForm.slice(0, HELD_OUT).filter((rows) => {
    const syllables = dictionaryCuts(spell(rows[0].written), lexicon).length + 1
    return rows.some((row) => syllablesIn(row) === syllables)
  })
  return [atLeast(`${HELD_OUT} unseen forms, right number of syllables`, percent(right.length, HELD_OUT), 99)]
}
