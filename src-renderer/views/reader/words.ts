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
  find: ['Find', 'Trova'],
  findSimilar: ['Find similar', 'Trova simili'],
  findIn: ['Find in the corpus', 'Trova nel corpus'],
  findNext: ['Next match', 'Risultato successivo'],
  findPrevious: ['Previous match', 'Risultato precedente'],
  match: [(at: string, of: string) => `${at} of ${of}`, (at: string, of: string) => `${at} di ${of}`],
  sameRhythm: ['Verses with the same rhythm', 'Versi con lo stesso ritmo'],
  key: ['Key to the marks', 'Legenda dei segni'],
})
