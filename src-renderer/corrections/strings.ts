import { catalogue } from '../language/catalogue.ts'

export const t = catalogue({
  correctText: ['Correct the text', 'Correggi il testo'],
  correctTextHint: [
    'The change is kept in the library, and listed under Proofread › Changes. Your file is not touched.',
    'La modifica resta nella biblioteca, ed è elencata in Revisione › Modifiche. Il tuo file non viene toccato.',
  ],
  selectToCorrect: ['First select a word, or choose a verse.', 'Prima seleziona una parola, o scegli un verso.'],
  changeTo: ['Change to', 'Cambia in'],
  change: ['Change', 'Cambia'],
  textChanged: [
    (found: string, word: string) => `Changed “${found}” to “${word}”`,
    (found: string, word: string) => `«${found}» cambiato in «${word}»`,
  ],
  alreadyDecided: [
    'One of these words has already been changed or ignored. Withdraw that first, under Proofread › Changes.',
    'Una di queste parole è già stata cambiata o ignorata. Prima ritira quella decisione, in Revisione › Modifiche.',
  ],
  yourReading: ['Your reading', 'La tua lettura'],
  asFound: ['As found', 'Come rilevato'],
  metre: ['Metre', 'Metro'],
  caesura: ['Caesura', 'Cesura'],
  noCaesura: ['No caesura', 'Senza cesura'],
  after: [(word: string) => `after “${word}”`, (word: string) => `dopo «${word}»`],
  rhyme: ['Rhyme letter', 'Lettera della rima'],
  unrhymed: ['Unrhymed', 'Senza rima'],
  outOfReach: [
    (metre: string) => `No reading makes it a ${metre}. Join or split its vowels, or move a stress.`,
    (metre: string) => `Nessuna lettura ne fa un ${metre}. Unisci o separa le vocali, o sposta un accento.`,
  ],
  isChecked: ['I have checked this verse', 'Ho controllato questo verso'],
  checkedOtherwise: [
    (stresses: string) => `You checked it when its stresses were ${stresses}.`,
    (stresses: string) => `L’hai controllato quando gli accenti erano ${stresses}.`,
  ],
  accept: ['Accept this reading', 'Accetta questa lettura'],

  poem: ['Form and metre', 'Forma e metro'],
  form: ['Form', 'Forma'],
  noForm: ['No form', 'Nessuna forma'],
  expected: ['Expected metre', 'Metro atteso'],
  alsoExpected: ['Also expected', 'Atteso anche'],
  noOther: ['No other', 'Nessun altro'],
  expectedHint: [
    'A verse that cannot have an expected metre is flagged as irregular.',
    'Un verso che non può avere un metro atteso è segnalato come irregolare.',
  ],
  found: [(form: string) => `As found: ${form}`, (form: string) => `Come rilevata: ${form}`],

  verse: ['this verse', 'questo verso'],
  here: ['here', 'qui'],
  word: ['the word everywhere', 'la parola ovunque'],
  struck: ['Struck from the sheet', 'Tolto dalla scheda'],
  added: ['Added to the sheet', 'Aggiunto alla scheda'],
  thisPoem: ['this poem', 'questa poesia'],
  lemma: [(lemma: string) => `Lemma “${lemma}”`, (lemma: string) => `Lemma «${lemma}»`],
  group: [(head: string) => `Grouped under “${head}”`, (head: string) => `Raggruppata sotto «${head}»`],
  none: ['No enjambement', 'Nessun enjambement'],
  weak: ['Weak enjambement', 'Enjambement debole'],
  strong: ['Strong enjambement', 'Enjambement forte'],
  checked: ['Checked', 'Controllato'],
  nowhere: ['Its words are not in the library', 'Le sue parole non sono nella biblioteca'],
  morePlaces: [
    (count: number) => `and ${count} more`,
    (count: number) => (count === 1 ? 'e un altro' : `e altri ${count}`),
  ],
})
