import { catalogue } from '../../language/catalogue.ts'

export const t = catalogue({
  tooLongToPrint: [
    (most: number) =>
      `This section is too long for a handout, which holds at most ${most} of the reader’s pages. Export it as text instead.`,
    (most: number) =>
      `Questa sezione è troppo lunga per la stampa, che arriva a ${most} pagine di lettura. Puoi esportarla come testo.`,
  ],
  previous: ['Previous canto', 'Canto precedente'],
  next: ['Next canto', 'Canto successivo'],
  previousPage: ['Previous page', 'Pagina precedente'],
  nextPage: ['Next page', 'Pagina successiva'],
  page: [
    (page: number, of: number) => `Page ${page} of ${of}`,
    (page: number, of: number) => `Pagina ${page} di ${of}`,
  ],
  goToVerse: ['Go to verse', 'Vai al verso'],
  verseNumber: ['Verse no.', 'Verso n.'],
  verseNumberHint: [
    'Type a verse’s number, or a stanza’s and a verse’s, as in 129, 3.',
    'Scrivi il numero del verso, oppure stanza e verso, come in 129, 3.',
  ],
  find: ['Find', 'Trova'],
  findSimilar: ['Find similar', 'Trova simili'],
  correctText: ['Correct', 'Correggi'],
  copyCitation: ['Copy citation', 'Copia la citazione'],
  findIn: ['Find in the corpus', 'Trova nel corpus'],
  findNext: ['Next match', 'Risultato successivo'],
  findPrevious: ['Previous match', 'Risultato precedente'],
  match: [(at: string, of: string) => `${at} of ${of}`, (at: string, of: string) => `${at} di ${of}`],
  sameRhythm: ['Verses with the same rhythm', 'Versi con lo stesso ritmo'],
  dictionaryOnly: [
    'This is the dictionary’s division, whatever the mode.',
    'Questa è la divisione del dizionario, qualunque sia il modo.',
  ],
  noVowel: ['It has no vowel, and so no syllable of its own.', 'Non ha vocali, e quindi non fa sillaba.'],
  stressOn: [
    (position: number) => `with the stress on syllable ${position}`,
    (position: number) => `con l’accento sulla ${position}ª`,
  ],
  wordKeys: ['← and → move from word to word.', '← e → passano da una parola all’altra.'],
  likeliest: [
    'Where the spelling does not show the stress, this is the likeliest one, whatever the sense.',
    'Se la grafia non indica l’accento, questo è il più probabile, senza riguardo al senso.',
  ],
  selectVerse: ['Click a verse to have it explained.', 'Clicca un verso per averne la spiegazione.'],
  selectWord: ['Click a word to have it explained.', 'Clicca una parola per averne la spiegazione.'],
})
