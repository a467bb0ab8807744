// The book as digital libraries and printers would set it.
import { BOOK_FORMATS } from './book-formats.ts'
import { BARE, BRACKETS, LETTERS, paged, plain, type Margin } from './book-pages.ts'
import { bookOf, inCapitals, roman, withCantica, type BookForm } from './book.ts'
import { pdf } from './containers.ts'

const none: Margin = () => []
const pageNumber: Margin = (page) => ['', `${page}`]
const facing: Margin = (page, canto) =>
  canto ? [page % 2 ? `${inCapitals(canto)}        ${page}` : `${page}        ${canto.cantica.toUpperCase()}`, ''] : []
const stuck: Margin = (page) => [`${page}Dante Alighieri - La Divina Commedia`]
const ofCanto: Margin = (_, canto) => [
  canto ? `${canto.cantica} - Canto ${roman(canto.number)}` : 'La Divina Commedia',
  '',
]
const joined = (pages: string[][], between: string): string => pages.map((rows) => `${rows.join('\n')}\n`).join(between)

const gutenberg = (body: string): string =>
  `The Project Gutenberg eBook of La Divina Commedia\n\nTitle: La Divina Commedia\nLanguage: Italian\n\n*** START OF THE PROJECT GUTENBERG EBOOK 1 ***\n\n${body}\n\n\nNota del trascrittore\n\nSono stati corretti i seguenti errori,\nfra parentesi la lezione a stampa.\n\nà = a grave\nè = e grave\n\n*** END OF THE PROJECT GUTENBERG EBOOK 1 ***\n\nThis text may be copied and given away.\n`
const liberLiber = (body: string): string =>
  `QUESTO E-BOOK:\n\nTITOLO: La Divina Commedia\nAUTORE: Alighieri, Dante\nCURATORE:\nNOTE: il testo è stato riscontrato\nsu due diverse copie della stampa\n\nDIRITTI D'AUTORE: no\n\nDIGITALIZZAZIONE:\nun gruppo di volontari\n\nSe il libro ti è piaciuto, aiutaci:\nhttps://biblioteca.example/aiuta\n\n\n${body}`
const wikisource = (body: string): string =>
  `Esportato da Wikisource il 3 marzo 2021\n\n${body}\n\nInformazioni su questa edizione elettronica\n\nHanno contribuito a questo libro:\n\nPrimo volontario\nSeconda volontaria\nUn terzo che non si nomina\n`

export const BOOK_FORMS: readonly BookForm[] = [
  ['Project Gutenberg', 'book.txt', (cantos) => gutenberg(plain(bookOf(cantos, withCantica), BRACKETS))],
  ['Liber Liber', 'book.txt', (cantos) => liberLiber(plain(bookOf(cantos, inCapitals), LETTERS))],
  [
    'Wikisource',
    'book.txt',
    (cantos) => wikisource(plain(bookOf(cantos, withCantica), { ...BRACKETS, width: 2000, note: () => '↑ ' })),
  ],
  [
    'pages with facing headers',
    'book.txt',
    (cantos) => joined(paged(bookOf(cantos, inCapitals), LETTERS, facing, none), '\n'),
  ],
  [
    'pages with the number stuck to the header',
    'book.txt',
    (cantos) => joined(paged(bookOf(cantos, inCapitals), BARE, stuck, none), '\f'),
  ],
  [
    'pages headed by their canto',
    'book.txt',
    (cantos) => joined(paged(bookOf(cantos, inCapitals), BARE, ofCanto, pageNumber), '\f'),
  ],
  ['PDF', 'book.pdf', (cantos) => pdf(paged(bookOf(cantos, inCapitals), BRACKETS, facing, none))],
  ...BOOK_FORMATS,
]
