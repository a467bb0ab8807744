/** Why a file was skipped, refused, warned of or not written. */
export const FILE_CAUSES = {
  // Files that are skipped
  bySystem: ['made by the operating system', 'creato dal sistema operativo'],
  lockFile: ["a word processor's lock file", 'file di blocco di un programma di videoscrittura'],
  hidden: ['hidden', 'nascosto'],
  backup: ['a backup or temporary file', 'copia di riserva o file temporaneo'],
  empty: ['empty', 'vuoto'],
  emptyFolder: ['the folder is empty', 'la cartella è vuota'],
  notText: ['not a text', 'non è un testo'],
  notOrdinary: ['not an ordinary file', 'non è un file normale'],
  secondLink: ['a link to what is already being read', 'collegamento a ciò che viene già letto'],
  circularLink: ['a link that leads back to itself', 'collegamento che rimanda a sé stesso'],
  brokenLink: ['a link to something that is gone', 'collegamento a qualcosa che non c’è più'],

  // The system
  missing: ['there is no such file or folder', 'il file o la cartella non esiste'],
  denied: ['permission to read it is denied', 'manca il permesso di lettura'],
  busy: ['another program holds it open', 'un altro programma lo tiene aperto'],
  isFolder: ['it is a folder', 'è una cartella'],
  isCircularLink: ['it is a link that leads back to itself', 'è un collegamento che rimanda a sé stesso'],
  longPath: ['its path is too long', 'il percorso è troppo lungo'],
  workersStopped: [
    'Two workers stopped on this work ({cause}). There may be too little free memory.',
    'Due processi si sono fermati su questo lavoro ({cause}). Forse la memoria libera non basta.',
  ],
  workersDied: [
    'two workers died on it or on a file beside it ({cause})',
    'due processi si sono fermati su questo file o su uno vicino ({cause})',
  ],
  workerNotStarted: [
    'A worker could not be set to work: {cause}',
    'Non è stato possibile avviare un processo di lavoro: {cause}',
  ],
  chunkLost: [
    'Two workers died on the same piece of the input ({cause})',
    'Due processi si sono fermati sulla stessa parte dei testi ({cause})',
  ],
  diskFault: ['the disk could not read it', 'il disco non riesce a leggerlo'],

  // Formats that have no reader
  otherDocument: [
    '.{extension} files cannot be read; save it as DOCX, ODT or plain text',
    'i file .{extension} non si possono leggere; salvalo come DOCX, ODT o testo semplice',
  ],
  otherTable: [
    '.{extension} files cannot be read; save it as CSV',
    'i file .{extension} non si possono leggere; salvalo come CSV',
  ],
  otherBook: [
    '.{extension} files cannot be read; convert it to EPUB or plain text',
    'i file .{extension} non si possono leggere; convertilo in EPUB o in testo semplice',
  ],
  oldOffice: [
    'it is an old or password-protected Office file; save it as DOCX, without a password',
    'è un file di Office vecchio o protetto da password; salvalo come DOCX, senza password',
  ],
  gzip: ['it is compressed with gzip; unpack it first', 'è compresso con gzip; prima decomprimilo'],
  zip: ['it is a ZIP archive; unpack it first', 'è un archivio ZIP; prima estraine i file'],
  spreadsheet: ['it is a spreadsheet; save it as CSV', 'è un foglio di calcolo; salvalo come CSV'],
  binary: ['it holds binary data, not text', 'contiene dati binari, non testo'],
  nothingCounted: ['it holds no verse or prose', 'non contiene né versi né prosa'],
  notItalian: [
    'it does not seem to be Italian, so its syllables, divided by Italian rules, are not to be trusted',
    'non sembra in italiano, perciò le sue sillabe, divise con le regole italiane, non sono attendibili',
  ],
  otherLanguage: [
    'it seems to be in {language}, not Italian, so its syllables, divided by Italian rules, are not to be trusted',
    'sembra in {language}, non in italiano, perciò le sue sillabe, divise con le regole italiane, non sono attendibili',
  ],
  'language:en': ['English', 'inglese'],
  'language:nl': ['Dutch', 'olandese'],
  'language:fr': ['French', 'francese'],
  'language:de': ['German', 'tedesco'],
  'language:es': ['Spanish', 'spagnolo'],
  'language:pt': ['Portuguese', 'portoghese'],
  'language:la': ['Latin', 'latino'],
  'language:uk': ['Ukrainian', 'ucraino'],
  'language:ru': ['Russian', 'russo'],

  // Encodings
  utf32: ['it is in UTF-32; save it as UTF-8', 'è in UTF-32; salvalo in UTF-8'],
  invalidUtf8: [
    'it is not valid UTF-8: the bytes that are not were read as \ufffd',
    'non è UTF-8 valido: i byte errati sono stati letti come \ufffd',
  ],
  cutUtf16: [
    'it ends in the middle of a UTF-16 character, and may be cut short',
    'finisce a metà di un carattere UTF-16, e forse è incompleto',
  ],
  garbled: [
    'it holds "{sample}", a sign that its accents were garbled by an earlier conversion',
    'contiene «{sample}», segno che una conversione precedente ne ha guastato gli accenti',
  ],
  lostLetters: [
    'it holds \ufffd, a sign that letters were lost in an earlier conversion',
    'contiene \ufffd, segno che una conversione precedente ha perso delle lettere',
  ],
  uncertainEncoding: [
    'its encoding is uncertain: it was read as {encoding}, but may be {other} or another; set the encoding if the accents look wrong',
    'la codifica è incerta: è stato letto come {encoding}, ma potrebbe essere {other} o altro; se gli accenti sono sbagliati, scegli tu la codifica',
  ],
  mixedEncodings: [
    'it mixes encodings: it is UTF-8 but for {count} of its bytes, which were read as windows-1252',
    'mescola più codifiche: è in UTF-8, ma una parte dei byte ({count}) è stata letta come windows-1252',
  ],

  // Limits
  tooLarge: [
    'it is over the limit of {limit} for {format}; split it into volumes',
    'supera il limite di {limit} per il formato {format}; dividilo in volumi',
  ],
  tooExpanded: [
    'it expands past the limit of {limit}; split it into volumes',
    'una volta decompresso supera il limite di {limit}; dividilo in volumi',
  ],
  tooManyLines: [
    'it has more lines than the limit of {limit}; split it into volumes',
    'supera il limite di {limit} righe; dividilo in volumi',
  ],
  tooManyMarks: [
    'it has more lines and signs of markup than the limit of {limit}; split it into volumes',
    'supera il limite di {limit} fra righe e segni di marcatura; dividilo in volumi',
  ],
  tooManyElements: [
    'it has more elements than the limit of {limit}; split it into volumes',
    'supera il limite di {limit} elementi; dividilo in volumi',
  ],
  tooLongReading: [
    'one of its readings has more elements than the limit of {limit}',
    'una sua lezione supera il limite di {limit} elementi',
  ],
  tooManyFiles: ['it holds more files than the limit of {limit}', 'supera il limite di {limit} file contenuti'],
  tooManyPages: ['it has more pages than the limit of {limit}', 'supera il limite di {limit} pagine'],
  tooManySeparators: [
    'it has more separators than the limit of {limit}; remove columns, or split it',
    'supera il limite di {limit} separatori; togli delle colonne, o dividilo',
  ],
  tooLongRow: [
    'the row at line {line} is over the limit of {limit}, or has a quoted cell that is never closed',
    'la riga {line} supera il limite di {limit}, oppure ha una cella con virgolette mai chiuse',
  ],
  tooDeepElements: [
    'its elements are nested deeper than the limit of {limit}',
    'i suoi elementi sono annidati oltre il limite di {limit} livelli',
  ],
  tooDeepFolders: [
    'it is nested deeper than the limit of {limit} folders',
    'è annidata oltre il limite di {limit} cartelle',
  ],
  tooLargeEntities: [
    'its entities expand past the limit of {limit}',
    'le sue entità si espandono oltre il limite di {limit}',
  ],

  // DOCX, ODT, EPUB and PDF
  damagedZip: [
    'it is damaged, or cut short: its ZIP container cannot be unpacked',
    'è danneggiato o incompleto: il suo contenitore ZIP non si apre',
  ],
  notZip: [
    'it is not a ZIP container, as a file of its kind must be',
    'non è un contenitore ZIP, come dev’essere un file del suo tipo',
  ],
  oddCompression: [
    'it is compressed or encrypted in an unusual way; open it and save it again',
    'è compresso o cifrato in modo insolito; aprilo e salvalo di nuovo',
  ],
  lacksEntry: [
    'it is damaged, or not what its name says: it lacks {name}',
    'è danneggiato, o non è ciò che dice il nome: manca {name}',
  ],
  notWord: ['it is an Office file, but not a Word document', 'è un file di Office, ma non un documento di Word'],
  password: ['it is protected by a password; save it without one', 'è protetto da password; salvalo senza'],
  drm: ['it is protected by DRM, so its text cannot be read', 'è protetto da DRM, perciò il testo non si può leggere'],
  noChapters: ['it is damaged: it lists no chapter', 'è danneggiato: non elenca alcun capitolo'],
  lacksChapters: [
    'it lacks {count} of the chapters that it lists, such as {example}',
    'capitoli elencati ma assenti: {count}, fra cui {example}',
  ],
  noTextLayer: [
    'it has no text layer, only pictures of pages; run OCR on it first',
    'contiene solo immagini delle pagine, senza testo; passalo prima all’OCR',
  ],
  pagesWithoutText: [
    '{count} of its {pages} pages have no text layer',
    'pagine con la sola immagine, senza testo: {count} su {pages}',
  ],
  damagedPdf: ['it is damaged, or not a PDF ({cause})', 'è danneggiato, o non è un PDF ({cause})'],

  // XML
  notTei: ['it is XML but not TEI: its root is <{root}>', 'è XML ma non TEI: la sua radice è <{root}>'],
  noElement: ['it holds no XML element', 'non contiene alcun elemento XML'],
  cutMarkup: [
    'its markup ends before all its elements do, so it may be cut short',
    'finisce prima che tutti gli elementi siano chiusi, e forse è incompleto',
  ],
  endlessDoctype: ['its DOCTYPE never ends', 'il suo DOCTYPE non è mai chiuso'],
  circularEntity: [
    'its entity &{name}; is defined by itself, or nested too deeply',
    'la sua entità &{name}; rimanda a sé stessa, o è troppo annidata',
  ],
  unknownEntities: [
    'it uses entities that the file itself does not define, which were left out: {names}',
    'usa entità che il file non definisce, e che sono state omesse: {names}',
  ],

  // Tables
  noSuchColumn: [
    'it has no column "{name}"; its columns are {columns}',
    'non ha la colonna «{name}»; le sue colonne sono {columns}',
  ],
  twinColumns: [
    'two of its columns are named "{name}"; rename one',
    'due colonne si chiamano «{name}»; rinominane una',
  ],
  noTextColumn: [
    'no column is named "text"; name the one to read, out of {columns}',
    'nessuna colonna si chiama «testo» o «text»; indica quale leggere fra {columns}',
  ],
  guessedTextColumn: [
    'no column is named "text", so column {column} was read as the text',
    'nessuna colonna si chiama «testo» o «text», perciò è stata letta la colonna {column}',
  ],
  unclosedQuote: [
    'a quoted cell is never closed; inside a quoted cell, write the mark twice ("")',
    'una cella ha virgolette mai chiuse; dentro una cella fra virgolette, scrivile doppie ("")',
  ],
  strayQuote: [
    'line {line} has a stray quotation mark; inside a quoted cell, write the mark twice ("")',
    'la riga {line} ha virgolette fuori posto; dentro una cella fra virgolette, scrivile doppie ("")',
  ],
  tooManyCells: [
    'row {row} has more cells than the first; put a cell that holds the separator in quotation marks',
    'la riga {row} ha più celle della prima; metti fra virgolette le celle che contengono il separatore',
  ],
  textlessRows: [
    'rows with no text were left out: {count}, from row {first}',
    'righe senza testo omesse: {count}, a partire dalla riga {first}',
  ],
  lineNotJson: [
    'line {line} is not valid JSON; JSON Lines has one whole object on each line',
    'la riga {line} non è JSON valido; JSON Lines vuole un oggetto intero su ogni riga',
  ],
  lineNotObject: [
    'line {line} is not a JSON object; JSON Lines has one whole object on each line',
    'la riga {line} non è un oggetto JSON; JSON Lines vuole un oggetto intero su ogni riga',
  ],

  // Lists of words
  binaryList: ['it holds binary data, not a list of words', 'contiene dati binari, non un elenco di parole'],
  notJson: ['it is not valid JSON ({cause})', 'non è JSON valido ({cause})'],
  notArray: [
    'a stopword list in JSON must be an array of strings, such as ["il", "la"]',
    'un elenco di parole vuote in JSON dev’essere un array di stringhe, come ["il", "la"]',
  ],
  noWords: ['there are no words in it to make a dictionary of', 'non contiene parole con cui fare un dizionario'],
  skippedLines: [
    'skipped line {line}, which is not a word and its count, and {others} more like it',
    'saltata la riga {line}, che non è una parola con la sua frequenza; altre righe simili: {others}',
  ],
  skippedLine: [
    'skipped line {line}, which is not a word and its count',
    'saltata la riga {line}, che non è una parola con la sua frequenza',
  ],
  hunspell: [
    'it is a Hunspell dictionary, of which only the stems were read',
    'è un dizionario Hunspell, di cui sono state lette solo le forme base',
  ],

  // Corrections
  notCorrections: ["it is not a file of Terzina's corrections", 'non è un file di correzioni di Terzina'],
  brokenCorrections: [
    "it is not a file of Terzina's corrections ({cause})",
    'non è un file di correzioni di Terzina ({cause})',
  ],
  newerCorrections: [
    'it is in version {version} of the format, which needs a newer Terzina',
    'è nella versione {version} del formato, che richiede una Terzina più recente',
  ],
  noCorrections: ['it has no list of "corrections"', 'non ha l’elenco "corrections"'],
  inCorrection: ['correction {number}: {cause}', 'correzione {number}: {cause}'],
  inCorrectionField: ['correction {number}, "{field}": {cause}', 'correzione {number}, "{field}": {cause}'],
  tooLargeCorrections: [
    'it is too large to be a file of corrections',
    'è troppo grande per essere un file di correzioni',
  ],
  expectedWords: [
    'expected words with one space between them, and no punctuation',
    'servono parole separate da un solo spazio, senza punteggiatura',
  ],
  expectedLowerCase: ['expected lower case', 'servono le minuscole'],
  expectedOneWord: ['expected a single word', 'serve una sola parola'],
  expectedWordStart: [
    'expected the place of a word\'s first letter in "words", counted from 0',
    'serve la posizione dell’iniziale di una parola in "words", contando da 0',
  ],
  expectedRhymeLetter: ['expected a letter such as A or B2, or null', 'serve una lettera come A o B2, oppure null'],
  expectedHeadword: ['expected 1 to 100 characters on one line', 'servono da 1 a 100 caratteri su una sola riga'],
  expectedVowel: [
    'expected the place of a vowel in "words", counted from 0',
    'serve la posizione di una vocale in "words", contando da 0',
  ],

  // Writing
  cannotWrite: ['Cannot write {path}: {cause}', 'Impossibile scrivere {path}: {cause}'],
  diskFull: [
    'the disk is full. Free some space or choose another disk.',
    'il disco è pieno. Libera dello spazio o scegli un altro disco.',
  ],
  quotaFull: [
    'your share of the disk is full. Free some space or choose another disk.',
    'la tua quota del disco è piena. Libera dello spazio o scegli un altro disco.',
  ],
  overDiskLimit: [
    'the file would be larger than this disk allows. Choose another disk.',
    'il file sarebbe troppo grande per questo disco. Scegli un altro disco.',
  ],
  readOnlyDisk: [
    'the disk is read-only. Choose another folder.',
    'il disco è di sola lettura. Scegli un’altra cartella.',
  ],
  readOnly: [
    'the file or its folder is read-only. Choose another folder or name.',
    'il file o la sua cartella è di sola lettura. Scegli un’altra cartella o un altro nome.',
  ],
  readOnlyOrBusy: [
    'the file or its folder is read-only, or another program has it open. Close it or choose another name.',
    'il file o la sua cartella è di sola lettura, oppure un altro programma lo tiene aperto. Chiudilo o scegli un altro nome.',
  ],
  busyTarget: [
    'another program has it open. Close it or choose another name.',
    'un altro programma lo tiene aperto. Chiudilo o scegli un altro nome.',
  ],
  noFolder: ['its folder does not exist.', 'la sua cartella non esiste.'],
  folderTarget: ['it is a folder. Give the name of a file.', 'è una cartella. Indica il nome di un file.'],
  longName: ['the name is too long.', 'il nome è troppo lungo.'],
  sourceTarget: [
    'it is one of the files being read. Choose another name.',
    'è uno dei file in lettura. Scegli un altro nome.',
  ],
} as const
