import { catalogue } from '../../language/catalogue.ts'

export const t = catalogue({
  keep: ['Keep', 'Tieni'],
  dismiss: ['Dismiss', 'Scarta'],
  note: ['Note', 'Nota'],
  open: ['Open in the text', 'Apri nel testo'],
  gone: ['no longer in the library', 'non più nella biblioteca'],
  score: [
    'Score: one point more is about half as likely by chance',
    'Punteggio: un punto in più dimezza all’incirca la probabilità che sia un caso',
  ],
  inRhyme: ['in rhyme:', 'in rima:'],
  samePlace: ['same place in the verse', 'stessa sede nel verso'],
  sameRhythm: ['same rhythm', 'stesso ritmo'],
  sourcesAndHeirs: ['Sources and heirs', 'Fonti e riprese'],
  sources: ['Likely sources', 'Fonti probabili'],
  heirs: ['Heirs', 'Riprese'],
  undecided: ['Of the same time, or undated', 'Dello stesso tempo, o senza data'],
  none: [
    'No verse by another poet in the library is close to this one.',
    'Nessun verso di altri poeti della biblioteca è vicino a questo.',
  ],
})
