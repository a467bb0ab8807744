import type { LibraryFault } from '../contract/library.ts'
import { inLanguage, type Language, type Phrase } from './catalogue.ts'

/** The cause, then the way forward. */
const FAULTS: Record<LibraryFault['kind'], readonly [cause: Phrase, advice: Phrase]> = {
  newer: [
    [
      'The library was made by a newer version of Terzina',
      'La biblioteca viene da una versione più recente di Terzina',
    ],
    [
      'It has not been touched. Update Terzina to open it, or restore an earlier backup.',
      'Non è stata toccata. Aggiorna Terzina per aprirla, oppure ripristina una copia precedente.',
    ],
  ],
  foreign: [
    ['The library’s file belongs to another program', 'Il file della biblioteca appartiene a un altro programma'],
    [
      'It has not been touched. Rebuild the library or restore a backup: the file will be put aside.',
      'Non è stato toccato. Ricostruisci la biblioteca o ripristina una copia: il file sarà messo da parte.',
    ],
  ],
  damaged: [
    ['The library is damaged', 'La biblioteca è danneggiata'],
    [
      'Rebuild it from your files and corrections, or restore a backup. The damaged file will be put aside.',
      'Ricostruiscila dai tuoi file e dalle tue correzioni, oppure ripristina una copia. Il file danneggiato sarà messo da parte.',
    ],
  ],
  upgrade: [
    ['The library could not be brought up to date', 'Non è stato possibile aggiornare la biblioteca'],
    [
      'The step that failed has been undone. Rebuild the library from your files and corrections, or restore a backup.',
      'Il passo non riuscito è stato annullato. Ricostruisci la biblioteca dai tuoi file e dalle tue correzioni, oppure ripristina una copia.',
    ],
  ],
  full: [
    ['The disk that holds the library is full', 'Il disco che contiene la biblioteca è pieno'],
    [
      'What was saved before is safe. Free some space, and try again.',
      'Ciò che era già salvato è al sicuro. Libera dello spazio e riprova.',
    ],
  ],
  'read-only': [
    ['The library or its folder is read-only', 'La biblioteca o la sua cartella è di sola lettura'],
    [
      'Allow writing to both and try again, or start Terzina with --user-data-dir=FOLDER to keep a library elsewhere.',
      'Consenti la scrittura su entrambe e riprova, oppure avvia Terzina con --user-data-dir=CARTELLA per tenere una biblioteca altrove.',
    ],
  ],
  busy: [
    ['Another program is using the library', 'Un altro programma sta usando la biblioteca'],
    ['Close that program, and try again.', 'Chiudi quel programma e riprova.'],
  ],
  disk: [
    ['The disk could not read or write the library', 'Il disco non riesce a leggere o scrivere la biblioteca'],
    [
      'Check that the disk is connected and has room, and try again.',
      'Controlla che il disco sia collegato e abbia spazio, e riprova.',
    ],
  ],
}

export function explainFault({ kind }: LibraryFault, language: Language): { cause: string; advice: string } {
  const [cause, advice] = FAULTS[kind].map((phrase) => inLanguage(phrase, language))
  return { cause, advice }
}

export function faultMessage(fault: LibraryFault, language: Language): string {
  const { cause, advice } = explainFault(fault, language)
  return `${cause} (${fault.path}). ${advice}`
}
