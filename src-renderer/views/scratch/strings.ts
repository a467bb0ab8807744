import { catalogue } from '../../language/catalogue.ts'

export const t = catalogue({
  field: ['Your verses', 'I tuoi versi'],
  placeholder: ['Type or paste verses here, one on each line.', 'Scrivi o incolla qui dei versi, uno per riga.'],
  empty: ['Your verses are scanned as you type', 'I versi sono scanditi mentre scrivi'],
  emptyHint: ['Click a verse to have it explained.', 'Clicca un verso per averne la spiegazione.'],
  tooLong: ['This is too long for the scratch pad', 'Il testo è troppo lungo per il taccuino'],
  tooLongHint: [
    (most: string) => `It takes ${most} characters. Save the text as a file, and open that.`,
    (most: string) => `Il limite è di ${most} caratteri. Salva il testo in un file e aprilo.`,
  ],
})
