import { catalogue } from '../language/catalogue.ts'

export const t = catalogue({
  sheet: ['Metrical analysis', 'Analisi metrica'],
  back: ['‹ Back to the text', '‹ Torna al testo'],
  poem: ['Poem', 'Poesia'],
  language: ['Language of the sheet', 'Lingua della scheda'],
  exercise: ['As an exercise', 'Come esercizio'],
  edit: ['Strike or add', 'Togli o aggiungi'],
  editHint: [
    'Clear an item’s box to strike it. To change a division, a stress or a rhyme, correct the verse in the text.',
    'Togli la spunta a una voce per escluderla. Per cambiare una divisione, un accento o una rima, correggi il verso nel testo.',
  ],
  print: ['Print…', 'Stampa…'],
  saveAs: [(format: string) => `Save as ${format}`, (format: string) => `Salva in ${format}`],
  add: ['Add', 'Aggiungi'],
  addTo: [(part: string) => `Add to “${part}”`, (part: string) => `Aggiungi a «${part}»`],
  cut: ['end of a syllable', 'fine di sillaba'],
  stress: ['stress (ictus)', 'accento (ictus)'],
  count: ['syllables in the verse', 'sillabe del verso'],
  letters: ['rhyme, in lower case for a short verse', 'rima, minuscola per un verso breve'],
})
