// The classes by which the model knows a word's neighbours: a coarse one, and a fine one that parts the grammar words.
import { featuresOf, isVerb, POS, type Part } from './analysis.ts'

const VERB_FORMS = ['finite', 'infinitive', 'participle', 'gerund']
export const [FINITE, INFINITIVE, PARTICIPLE] = VERB_FORMS.map((_, at) => POS.length + at)
const COARSE_CLASSES = POS.length + VERB_FORMS.length

export function coarseOf(part: Part): number {
  const form = part.pos === 'VERB' ? VERB_FORMS.indexOf(featuresOf(part).verbForm ?? 'finite') : -1
  return form < 0 ? POS.indexOf(part.pos) : POS.length + form
}

const KINDS: readonly (readonly [pos: string, lemmas: string])[] = [
  ['DET', 'il'],
  ['DET', 'uno'],
  ['DET', 'mio tuo suo nostro vostro loro'],
  ['DET', 'questo quello codesto'],
  ['DET', 'tutto'],
  ['PRON', 'mi ti si ci vi ne'],
  ['PRON', 'il lo la li le gli'],
  ['PRON', 'che cui chi quale'],
  ['PRON', 'io tu egli ella ello'],
  ['PRON', 'me te sé lui lei noi voi loro'],
  ['PRON', 'quello ciò colui colei'],
  ['AUX', 'essere'],
  ['AUX', 'avere'],
  ['ADV', 'non'],
  ['ADV', 'più meno così tanto molto troppo assai'],
  ['ADV', 'come dove ove onde perché quanto'],
  ['ADV', 'ci vi ne ivi'],
  ['ADP', 'di'],
  ['ADP', 'a da'],
  ['ADP', 'in con per tra fra'],
  ['SCONJ', 'che'],
]
const KIND_OF = new Map(
  KINDS.flatMap(([pos, lemmas], at) => lemmas.split(' ').map((lemma) => [pos + lemma, COARSE_CLASSES + at])),
)

export const FINE_CLASSES = COARSE_CLASSES + KINDS.length
/** One class more stands for no word. */
export const COARSE_OF_FINE = Uint8Array.from({ length: FINE_CLASSES + 1 }, (_, fine) =>
  fine < COARSE_CLASSES
    ? fine
    : fine === FINE_CLASSES
      ? COARSE_CLASSES
      : POS.findIndex((pos) => pos === KINDS[fine - COARSE_CLASSES][0]),
)
const HAS_KINDS = POS.map((pos) => KINDS.some(([other]) => other === pos))

export function fineOf({ pos, lemma }: Part, coarse: number): number {
  return coarse < POS.length && HAS_KINDS[coarse] ? (KIND_OF.get(pos + lemma) ?? coarse) : coarse
}

export const [GENDERS, NUMBERS, PERSONS] = [3, 12, 112]

/** Gender, number and person as bits, so that two words agree where they share one. */
export function agreementOf(part: Part): number {
  const { gender, number, person } = featuresOf(part)
  const speaker = part.pos === 'PRON' ? ['io', 'tu', 'egli'].indexOf(part.lemma) + 1 : isVerb(part) ? person : 0
  return (
    (gender ? (gender === 'm' ? 1 : 2) : 0) | (number ? (number === 's' ? 4 : 8) : 0) | (speaker ? 8 << speaker : 0)
  )
}
