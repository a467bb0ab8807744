export const COLUMN_DOUBTS = {
  columnSetAside: [
    'a column beside the verse was taken for its paraphrase, and is not counted: check that it is not verse too',
    'una colonna accanto ai versi è stata presa per la loro parafrasi e non viene contata: controlla che non sia anch’essa in versi',
  ],
} as const
