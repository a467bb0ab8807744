export const COLUMN_DOUBTS = {
  columnSetAside: [
    'a column beside the verse was taken for its paraphrase, and is not counted: check that it is not verse too',
    'una colonna accanto ai versi è stata presa per la loro parafrasi e non viene contata: controlla che non sia anch’essa in versi',
  ],
  joinedColumns: [
    'a line runs across two columns, first on page {page}: a verse there may have been read as prose',
    'una riga attraversa due colonne, per la prima volta a pagina {page}: lì un verso può essere stato letto come prosa',
  ],
} as const
