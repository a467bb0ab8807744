import { PARTS_OF_SPEECH } from '../../../src-shared/analyses/vocabulary/parts-of-speech.ts'
import { inLanguage, type Phrase } from '../../../src-shared/language/catalogue.ts'
import { catalogue, language } from '../../language/catalogue.ts'

export const t = catalogue({
  countBy: ['Count by', 'Conta per'],
  written: ['Written form', 'Forma scritta'],
  normal: ['Normal spelling', 'Grafia normale'],
  lemma: ['Lemma', 'Lemma'],
  writtenHint: ['“cuore”, “core” and “cor” are three words', '«cuore», «core» e «cor» sono tre parole'],
  normalHint: ['“core” and “cor” count as “cuore”', '«core» e «cor» contano come «cuore»'],
  lemmaHint: ['“core”, “cor” and “cuori” count as “cuore”', '«core», «cor» e «cuori» contano come «cuore»'],

  lemmas: ['Lemmas', 'Lemmi'],
  pos: ['Part of speech', 'Parte del discorso'],
  asTagged: ['As it is', 'Invariata'],
  corrected: ['corrected', 'corretto'],
  correctWord: [(word: string) => `Correct the lemma of “${word}”`, (word: string) => `Correggi il lemma di «${word}»`],
  here: ['Correct here', 'Correggi qui'],
  everywhere: ['Correct everywhere', 'Correggi ovunque'],
  everywhereHint: ['Wherever it is written so, in every corpus', 'Ovunque sia scritta così, in ogni corpus'],
  nowUnder: [
    (words: string, lemma: string) => `When you count by lemma, ${words} will now be under “${lemma}”.`,
    (words: string, lemma: string) => `Contando per lemma, ora trovi ${words} sotto «${lemma}».`,
  ],

  forms: ['Forms', 'Forme'],
  formsInWork: [
    (lemma: string) => `Forms of “${lemma}” in this work`,
    (lemma: string) => `Forme di «${lemma}» nell’opera`,
  ],
  tick: [(word: string) => `Choose “${word}”`, (word: string) => `Scegli «${word}»`],
  tickHint: [
    'Tick forms to correct their lemma, or to group them under a head of your own.',
    'Spunta le forme per correggerne il lemma, o per raggrupparle sotto una tua voce.',
  ],
  head: ['Lemma or head', 'Lemma o voce'],
  otherForms: ['Other forms', 'Altre forme'],
  group: ['Group', 'Raggruppa'],
})

/** Takes a tag, or those of a phrase with spaces between them. */
export function posName(tags: string): string {
  const names: Record<string, Phrase | undefined> = PARTS_OF_SPEECH
  return tags
    .split(' ')
    .map((tag) => inLanguage(names[tag] ?? [tag, tag], language()))
    .join(' + ')
}

/** A word's key as a book would set it. */
export function printed(word: string): string {
  return word.replaceAll("'", '’')
}
