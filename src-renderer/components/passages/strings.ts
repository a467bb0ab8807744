import { catalogue } from '../../language/catalogue.ts'
import { counted, number } from '../../language/numbers.ts'

export const passageWords = catalogue({
  unit: ['Passages', 'Passi'],
  auto: ['Stanzas or paragraphs', 'Strofe o paragrafi'],
  verse: ['Verses', 'Versi'],
  stanza: ['Stanzas', 'Strofe'],
  paragraph: ['Paragraphs', 'Paragrafi'],
  section: ['Cantos or sections', 'Canti o sezioni'],
  document: ['Whole works', 'Opere intere'],
  row: ['Rows of a table', 'Righe di una tabella'],
  terms: ['Terms', 'Termini'],
  words: ['By words', 'Per parole'],
  ngrams: [
    (lengths: string) => `By runs of ${lengths} letters`,
    (lengths: string) => `Per gruppi di ${lengths} lettere`,
  ],
  ngramsHint: [
    'Runs of letters see through old spelling: huom and uom',
    'I gruppi di lettere superano la grafia antica: huom e uom',
  ],
  open: ['Show it in the text', 'Mostra nel testo'],
  earlier: ['Previous page', 'Pagina precedente'],
  later: ['Next page', 'Pagina successiva'],
  range: [
    (from: number, to: number, total: number) => `${number(from)}–${number(to)} of ${number(total)}`,
    (from: number, to: number, total: number) => `${number(from)}–${number(to)} di ${number(total)}`,
  ],
  passages: [counted('passage', 'passages'), counted('passo', 'passi')],
  tooFew: ['There are too few passages', 'I passi sono troppo pochi'],
  thinned: [
    (shown: number, total: number) => `An even sample: ${number(shown)} of ${number(total)} points.`,
    (shown: number, total: number) => `Un campione uniforme: ${number(shown)} punti su ${number(total)}.`,
  ],
})
