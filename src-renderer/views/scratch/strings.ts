import { catalogue } from '../../language/catalogue.ts'

export const t = catalogue({
  field: ['Your verses', 'I tuoi versi'],
  placeholder: ['Type or paste verses here, one on each line.', 'Scrivi o incolla qui dei versi, uno per riga.'],
  empty: ['Your verses are scanned as you type', 'I versi sono scanditi mentre scrivi'],
  emptyHint: ['Click a verse to have it explained.', 'Clicca un verso per averne la spiegazione.'],
  hasTitle: ['The first line is a title', 'La prima riga è un titolo'],
  tryFirst: ['Try first', 'Prova tu'],
  emptyToTry: ['Type or paste some verses, then scan them yourself', 'Scrivi o incolla dei versi, poi scandiscili tu'],
  tryHint: [
    'Type | or - at the end of every syllable, between words too. Leave none where a synalepha joins two words. Then press the stressed syllables, and Check.',
    'Scrivi | o - alla fine di ogni sillaba, anche tra una parola e l’altra. Non scrivere nulla dove una sinalefe unisce due parole. Poi premi le sillabe accentate, e Verifica.',
  ],
  check: ['Check', 'Verifica'],
  right: ['Your syllables and stresses agree with Terzina’s.', 'Sillabe e accenti coincidono con quelli di Terzina.'],
  rival: [
    'Terzina divides it otherwise, but your division is possible too.',
    'Terzina lo divide in un altro modo, ma anche la tua divisione è possibile.',
  ],
  otherLetters: ['The letters are no longer those of the verse.', 'Le lettere non sono più quelle del verso.'],
  startAgain: ['Start again', 'Ricomincia'],
  answer: ['Terzina’s reading', 'La lettura di Terzina'],
  divide: [(verse: number) => `Syllables of verse ${verse}`, (verse: number) => `Sillabe del verso ${verse}`],
  because: [(rule: string) => `Why: ${rule}`, (rule: string) => `Perché: ${rule}`],
  join: [
    (yours: string, ours: string) => `You have “${yours}”, but “${ours}” is one syllable.`,
    (yours: string, ours: string) => `Hai diviso «${yours}», ma «${ours}» è una sola sillaba.`,
  ],
  split: [
    (yours: string, ours: string) => `“${yours}” is more than one syllable: “${ours}”.`,
    (yours: string, ours: string) => `«${yours}» non è una sola sillaba: «${ours}».`,
  ],
  move: [
    (yours: string, ours: string) => `You have “${yours}”, but it parts as “${ours}”.`,
    (yours: string, ours: string) => `Hai diviso «${yours}», ma si divide «${ours}».`,
  ],
  noVowel: [
    (yours: string) => `“${yours}” has no vowel, so it cannot be a syllable.`,
    (yours: string) => `«${yours}» non ha vocali, quindi non può essere una sillaba.`,
  ],
  lastStress: [
    (yours: string, ours: string) => `“${yours}” in “${ours}” is stressed: the last stress gives the verse its name.`,
    (yours: string, ours: string) => `Manca l’accento su «${yours}» di «${ours}»: è l’ultimo, e dà il nome al verso.`,
  ],
  ictus: [
    (yours: string, ours: string) => `“${yours}” is stressed: the accent of “${ours}” falls on a beat of the verse.`,
    (yours: string, ours: string) =>
      `Manca l’accento su «${yours}»: la parola «${ours}» vi porta un accento ritmico del verso.`,
  ],
  wordStress: [
    (yours: string, ours: string) =>
      `“${yours}” has the accent of “${ours}”, but Terzina hears no beat of the verse there.`,
    (yours: string, ours: string) =>
      `«${yours}» porta l’accento della parola «${ours}», ma Terzina non vi sente un accento ritmico.`,
  ],
  weakWord: [
    (yours: string, ours: string) =>
      `Terzina hears no beat on “${yours}”: here the short word “${ours}” leans on its neighbours.`,
    (yours: string, ours: string) =>
      `Terzina non sente un accento su «${yours}»: qui la parola breve «${ours}» si appoggia alle vicine.`,
  ],
  noWordStress: [
    (yours: string, ours: string) => `“${yours}” is not stressed: the accent of “${ours}” is on another syllable.`,
    (yours: string, ours: string) => `«${yours}» è atona: l’accento di «${ours}» cade su un’altra sillaba.`,
  ],
  tooLong: ['This is too long for the scratch pad', 'Il testo è troppo lungo per il taccuino'],
  tooLongHint: [
    (most: string) => `It takes ${most} characters. Save the text as a file, and open that.`,
    (most: string) => `Il limite è di ${most} caratteri. Salva il testo in un file e aprilo.`,
  ],
})

/** The rules of division that the glossary lacks, by the engine's names. */
// prettier-ignore
export const rules: Readonly<Record<string, string | undefined>> = catalogue({
  'single consonant': ['One consonant goes with the vowel after it.', 'Una sola consonante va con la vocale che segue.'],
  'double consonant': ['A double consonant is parted.', 'Le consonanti doppie si dividono.'],
  cq: ['It is parted as a double consonant is.', 'Si divide come una doppia.'],
  digraph: ['Two letters that make one sound stay together.', 'Due lettere che fanno un solo suono restano unite.'],
  'impure s': ['An s before a consonant goes with the next syllable.', 'La s seguita da consonante va con la sillaba successiva.'],
  'mute and liquid': ['A consonant stays with the l or r after it.', 'Una consonante resta unita alla l o alla r che la segue.'],
  'group that can open a word': ['Such a group goes with the next syllable.', 'Un gruppo così va con la sillaba successiva.'],
  'group that cannot open a word': ['Its first consonant closes the syllable before.', 'La prima consonante chiude la sillaba precedente.'],
  'dieresis sign': ['The two dots part the vowels.', 'I due puntini separano le vocali.'],
  'before a semiconsonant': ['An i or u between vowels opens a syllable.', 'Una i o una u fra due vocali apre una sillaba.'],
  'i or u that is a full vowel': ['It makes a syllable of its own.', 'Forma una sillaba a sé.'],
  'double i': ['Each i has its own syllable.', 'Ogni i sta in una sillaba diversa.'],
  'end of the verse': ['There a stressed vowel and the one after it count as two syllables.', 'Lì la vocale accentata e quella che la segue contano per due sillabe.'],
  'end of a word': ['Unless two vowels meet, a syllable ends with its word.', 'Se non si incontrano due vocali, con la parola finisce anche la sillaba.'],
})
