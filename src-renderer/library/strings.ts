import { catalogue } from '../language/catalogue.ts'
import { counted } from '../language/numbers.ts'

export const t = catalogue({
  rebuild: ['Rebuild the library…', 'Ricostruisci la biblioteca…'],
  restore: ['Restore a backup…', 'Ripristina una copia…'],
  reveal: ['Show the file', 'Mostra il file'],
  rename: ['Rename corpus', 'Rinomina il corpus'],
  name: ['Name', 'Nome'],
  save: ['Rename', 'Rinomina'],
  unknown: ['Unknown', 'Sconosciuta'],
  notItalian: ['This text is not in Italian', 'Questo testo non è in italiano'],
  someNotItalian: [
    counted('of these works is not in Italian', 'of these works are not in Italian'),
    counted('di queste opere non è in italiano', 'di queste opere non sono in italiano'),
  ],
  untrusted: [
    'Syllables and metres follow Italian rules, and are not to be trusted in another language.',
    'Sillabe e metri seguono le regole dell’italiano, e in un’altra lingua non sono attendibili.',
  ],
})
