import type { Phrase } from './catalogue.ts'

/** Why the layout is unsure of a line, and what it did with it. */
export const LAYOUT_DOUBTS = {
  unlikeThePoem: [
    'left out: it has neither the metre nor the rhymes of the verses beside it',
    'escluso: non ha né il metro né le rime dei versi vicini',
  ],
  outsideThePoem: [
    'left out: it stands before or after the poems, and seems to be the editor’s',
    'escluso: precede o segue le poesie, e sembra del curatore',
  ],
  quotedVerse: [
    'left out: verse that seems to be quoted in a preface or a note',
    'escluso: versi che sembrano citati in una prefazione o in una nota',
  ],
  oddVerse: [
    'read as verse, though it is unlike the verses beside it',
    'letto come verso, benché non somigli ai versi vicini',
  ],
  proseOrVerse: ['read as prose, but it may be verse', 'letto come prosa, ma potrebbe essere in versi'],
  titleOrVerse: ['read as a title, but it may be a verse', 'letto come titolo, ma potrebbe essere un verso'],
  headerOrText: [
    'left out as a running header, only because it comes back at even intervals',
    'escluso come testatina, solo perché ritorna a intervalli regolari',
  ],
  twoColumns: [
    'two columns that both look like verse, read across the page',
    'due colonne che sembrano entrambe in versi, lette riga per riga',
  ],
  doubtfulLines: [
    'some lines may have been misread; "terzina inspect --doubts" lists them',
    'alcune righe potrebbero essere state lette male; "terzina inspect --doubts" le elenca',
  ],
} as const satisfies Record<string, Phrase>
