import type { Holdings } from '../../library/copies.ts'
import { catalogue } from '../strings.ts'

const some = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`

export const t = catalogue({
  backup: ['Terzina library', 'Biblioteca di Terzina'],
  backingUp: ['Backing up the library', 'Copia della biblioteca'],
  preparing: ['Preparing the library', 'Preparazione della biblioteca'],
  question: ['Replace the present library?', 'Sostituire la biblioteca attuale?'],
  restore: ['Restore', 'Ripristina'],
  rebuild: ['Rebuild', 'Ricostruisci'],
  holds: [
    ({ corpora, corrections }: Holdings) =>
      `The new one holds ${some(corpora, 'corpus', 'corpora')} and ${some(corrections, 'correction', 'corrections')}.`,
    ({ corpora, corrections }: Holdings) =>
      `Quella nuova contiene ${some(corpora, 'corpus', 'corpora')} e ${some(corrections, 'correzione', 'correzioni')}.`,
  ],
  putAside: [
    (folder: string) => `The present one will be kept in ${folder}.`,
    (folder: string) => `Quella attuale sarà conservata in ${folder}.`,
  ],
  taken: [
    (path: string) => `Cannot write ${path}: a backup may replace only an older backup. Choose another name.`,
    (path: string) =>
      `Impossibile scrivere ${path}: una copia può sostituire solo un’altra copia. Scegli un altro nome.`,
  ],
  noRoom: [
    (path: string) => `Cannot write ${path}: the disk is full. Free some space or choose another disk.`,
    (path: string) => `Impossibile scrivere ${path}: il disco è pieno. Libera dello spazio o scegli un altro disco.`,
  ],
  unwritable: [
    (path: string, detail: string) => `Cannot write ${path} (${detail}). Choose a folder that you can write to.`,
    (path: string, detail: string) =>
      `Impossibile scrivere ${path} (${detail}). Scegli una cartella in cui puoi scrivere.`,
  ],
  newer: [
    (path: string) => `${path} was made by a newer version of Terzina. Update Terzina to restore it.`,
    (path: string) => `${path} viene da una versione più recente di Terzina. Aggiorna Terzina per ripristinarlo.`,
  ],
  notBackup: [
    (path: string) => `${path} is damaged, or is not a Terzina library. Nothing has changed: choose another backup.`,
    (path: string) =>
      `${path} è danneggiato o non è una biblioteca di Terzina. Nulla è cambiato: scegli un’altra copia.`,
  ],
  uncopied: [
    (path: string, folder: string, detail: string) =>
      `Cannot copy ${path} into ${folder} (${detail}). Check that you may read the one and write to the other.`,
    (path: string, folder: string, detail: string) =>
      `Impossibile copiare ${path} in ${folder} (${detail}). Controlla di poter leggere l’uno e scrivere nell’altra.`,
  ],
})
