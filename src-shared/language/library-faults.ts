/** Each kind of `LibraryFault` has its cause, and its way forward. */
export const LIBRARY_FAULTS = {
  libraryFault: ['{cause} ({path}). {advice}', '{cause} ({path}). {advice}'],
  'fault:newer': [
    'The library was made by a newer version of Terzina',
    'La biblioteca viene da una versione più recente di Terzina',
  ],
  'advice:newer': [
    'It has not been touched. Update Terzina to open it, or restore an earlier backup.',
    'Non è stata toccata. Aggiorna Terzina per aprirla, oppure ripristina una copia precedente.',
  ],
  'fault:foreign': [
    'The library’s file belongs to another program',
    'Il file della biblioteca appartiene a un altro programma',
  ],
  'advice:foreign': [
    'It has not been touched. Rebuild the library or restore a backup: the file will be put aside.',
    'Non è stato toccato. Ricostruisci la biblioteca o ripristina una copia: il file sarà messo da parte.',
  ],
  'fault:damaged': ['The library is damaged', 'La biblioteca è danneggiata'],
  'advice:damaged': [
    'Rebuild it from your files and corrections, or restore a backup. The damaged file will be put aside.',
    'Ricostruiscila dai tuoi file e dalle tue correzioni, oppure ripristina una copia. Il file danneggiato sarà messo da parte.',
  ],
  'fault:upgrade': ['The library could not be brought up to date', 'Non è stato possibile aggiornare la biblioteca'],
  'advice:upgrade': [
    'The step that failed has been undone. Rebuild the library from your files and corrections, or restore a backup.',
    'Il passo non riuscito è stato annullato. Ricostruisci la biblioteca dai tuoi file e dalle tue correzioni, oppure ripristina una copia.',
  ],
  'fault:full': ['The disk that holds the library is full', 'Il disco che contiene la biblioteca è pieno'],
  'advice:full': [
    'What was saved before is safe. Free some space, and try again.',
    'Ciò che era già salvato è al sicuro. Libera dello spazio e riprova.',
  ],
  'fault:read-only': ['The library or its folder is read-only', 'La biblioteca o la sua cartella è di sola lettura'],
  'advice:read-only': [
    'Allow writing to both and try again, or start Terzina with --user-data-dir=FOLDER to keep a library elsewhere.',
    'Consenti la scrittura su entrambe e riprova, oppure avvia Terzina con --user-data-dir=CARTELLA per tenere una biblioteca altrove.',
  ],
  'fault:busy': ['Another program is using the library', 'Un altro programma sta usando la biblioteca'],
  'advice:busy': ['Close that program, and try again.', 'Chiudi quel programma e riprova.'],
  'fault:disk': [
    'The disk could not read or write the library',
    'Il disco non riesce a leggere o scrivere la biblioteca',
  ],
  'advice:disk': [
    'Check that the disk is connected and has room, and try again.',
    'Controlla che il disco sia collegato e abbia spazio, e riprova.',
  ],
  libraryStopped: [
    'The library stopped unexpectedly. What it had saved is safe: try again.',
    'La biblioteca si è fermata inaspettatamente. Ciò che aveva salvato è al sicuro: riprova.',
  ],

  folderTaken: [
    'That folder is already in the library, as “{corpus}”.',
    'Quella cartella è già nella biblioteca, con il nome «{corpus}».',
  ],
  fileGone: ['This file is no longer in the library.', 'Questo file non è più nella biblioteca.'],
  readingOvertaken: [
    'This reading of the file has been overtaken by another.',
    'Questa lettura del file è stata superata da un’altra.',
  ],
  changesUnplaced: [
    'accepted changes that can no longer be placed for certain: {count}. They are kept, but not applied: see Changes in Proofread',
    'modifiche accettate che non si possono più collocare con certezza: {count}. Sono conservate, ma non applicate: vedi Modifiche in Revisione',
  ],
  changedSinceCheck: [
    'The text has changed since it was checked. Check it again.',
    'Il testo è cambiato dopo il controllo. Controllalo di nuovo.',
  ],
  placedFromStoredText: [
    'it could not be read again after the update, so its citations come from its headings alone and may not be the edition’s; relink the corpus to have those',
    'non è stato possibile rileggerlo dopo l’aggiornamento: i rinvii sono ricavati dai soli titoli e possono non essere quelli dell’edizione; per averli, ricollega il corpus',
  ],
} as const
