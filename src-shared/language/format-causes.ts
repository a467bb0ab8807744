/** What is wrong with a file of JSON, XLSX, RTF, LaTeX or wikitext, or with a table's columns. */
export const FORMAT_CAUSES = {
  verseBesideText: [
    'column {column} was read as the text, since it scans and column {other} does not',
    'come testo è stata letta la colonna {column}, che è in versi, e non la colonna {other}',
  ],
  sheetsLeftOut: [
    'sheets with no column of text were left out: {names}',
    'sono stati omessi i fogli senza una colonna di testo: {names}',
  ],
  damagedWorkbook: [
    'its sheets are damaged; open it in a spreadsheet program and save it again',
    'i suoi fogli sono danneggiati; aprilo con un foglio di calcolo e salvalo di nuovo',
  ],
  tooManySheetCells: [
    'its sheets span more cells than the limit of {limit}; save it as CSV',
    'i suoi fogli superano il limite di {limit} celle; salvalo come CSV',
  ],
  tooManyHeldMarks: [
    'one of its templates holds more markup than the limit of {limit} signs, or is never closed',
    'uno dei suoi template supera il limite di {limit} segni di marcatura, oppure non viene mai chiuso',
  ],
  invalidJsonAt: ['line {line} is not valid JSON', 'la riga {line} non è JSON valido'],
  invalidJson: ['it is not valid JSON', 'non è JSON valido'],
  noTextInJson: [
    'none of its fields is named "text" or holds verse; name the one to read',
    'nessuno dei suoi campi si chiama «testo» o «text», o contiene versi; indica quale leggere',
  ],
  fieldsSetAside: [
    'fields that may be verse were not counted: {names}; name the one to read, if it is among them',
    'non sono stati contati campi che potrebbero essere in versi: {names}; se il testo è fra questi, indicalo',
  ],
  notRtf: ['it is not RTF: it does not begin as RTF does', 'non è in RTF: non comincia come un file RTF'],
  notLatex: ['it is not valid LaTeX', 'non è LaTeX valido'],
  unpairedBrace: ['a brace at line {line} has no pair', 'una graffa alla riga {line} è spaiata'],
  tooLargeMacros: [
    'its macros expand past the limit of {limit} characters, or call themselves',
    'le sue macro si espandono oltre il limite di {limit} caratteri, o richiamano sé stesse',
  ],
  unknownCommands: [
    'the words inside markup that is not known were read as text: {names}',
    'le parole dentro marcature sconosciute sono state lette come testo: {names}',
  ],
  includesReadApart: [
    'the files that it includes are not read with it, but each on its own: {names}',
    'i file che include non sono letti con esso, ma ciascuno per conto suo: {names}',
  ],
} as const
