export const QUERY_FAULTS = {
  wrongParameter: ['The request was refused: {name} is wrong.', 'La richiesta è stata respinta: {name} non è valido.'],
  nothingSelected: ['the conditions leave nothing to analyse', 'le condizioni non lasciano nulla da analizzare'],
  noPoemForSheet: ['there is no whole poem to analyse', 'non c’è una poesia intera da analizzare'],
  noSuchPoem: [
    'no poem has the ref, title or first verse "{poem}"',
    'nessuna poesia ha il riferimento, il titolo o il primo verso "{poem}"',
  ],
  tooLongForSheet: [
    'a sheet holds a poem of at most {most} verses',
    'una scheda contiene una poesia di al più {most} versi',
  ],
  tooManyForSheets: [
    'the sheets would have more than {most} verses; choose a poem with --poem',
    'le schede avrebbero più di {most} versi; scegli una poesia con --poem',
  ],
  excelIsForCsv: ['--excel is for --format csv, not {format}', '--excel vale per --format csv, non per {format}'],
  lemmasAreForTei: ['--lemmas is for --format tei, not {format}', '--lemmas vale per --format tei, non per {format}'],
  spellingTotals: [
    'words checked: {checked}, likely errors: {errors}, unknown words: {unknown}',
    'parole controllate: {checked}, probabili errori: {errors}, parole sconosciute: {unknown}',
  ],
  columnsAreForCsv: [
    '--columns is for --format csv, not {format}',
    '--columns vale per --format csv, non per {format}',
  ],
  noSuchField: ['there is no column "{name}"; there are {names}', 'la colonna «{name}» non esiste; ci sono {names}'],
  textsChanged: [
    'The texts changed while they were being analysed. Try again.',
    'I testi sono cambiati durante l’analisi. Riprova.',
  ],
  textGone: [
    'This text is no longer in the library. Choose another on the left.',
    'Questo testo non è più nella biblioteca. Scegline un altro a sinistra.',
  ],
} as const
