// One canto, as people might have it.
import iconv from 'iconv-lite'
import { FORMATS } from './canto-formats.ts'
import { CANTO, eachVerse, headedPages, pagesOf, printed, stanzas, titled, VERSES, type Form } from './canto.ts'

const text = (what: string, content: string | Uint8Array): Form => [what, 'canto.txt', content]
const utf16 = Buffer.from(CANTO, 'utf16le')
const inLatin1 = CANTO.replace(/[’‘]/g, "'").replace(/[“”]/g, '"').replace(/[•—]/g, '-')

const ENCODINGS: Form[] = [
  text('UTF-8 with a BOM', `\ufeff${CANTO}`),
  text('UTF-16LE with a BOM', Buffer.concat([Buffer.of(0xff, 0xfe), utf16])),
  text('UTF-16LE', utf16),
  text('UTF-16BE', Buffer.from(utf16).swap16()),
  text('Windows-1252', iconv.encode(CANTO, 'windows-1252')),
  text('Latin-1', iconv.encode(inLatin1, 'latin1')),
  text('Mac Roman', iconv.encode(CANTO.replaceAll('\n', '\r'), 'macroman')),
  text('decomposed accents', CANTO.normalize('NFD')),
  text('CR', CANTO.replaceAll('\n', '\r')),
  text('CRLF', CANTO.replaceAll('\n', '\r\n')),
  text(
    'mixed line ends',
    CANTO.replace(/\n+/g, (ends, at) => ['\r', '\n', '\r\n'][at % 3].repeat(ends.length)),
  ),
]

const typedAccents = CANTO.replace(/[àèéìòùÈ](?!\p{L})/gu, (vowel) => `${vowel.normalize('NFD')[0]}'`)
const HABITS: Form[] = [
  text('apostrophes for accents', typedAccents),
  ...Array.from("'‘`´ʼ", (sign) => text(`${sign} for the apostrophe`, CANTO.replaceAll('’', sign))),
  text('no-break spaces', CANTO.replaceAll(' ', '\u00a0')),
  text('zero-width spaces', CANTO.replaceAll(' ', ' \u200b').replaceAll('tt', 't\u200bt')),
  text('soft hyphens', CANTO.replace(/(?<=[aeiou])(?=[tvr][aeiou])/g, '\u00ad')),
  text(
    'ligatures and the long s',
    CANTO.replaceAll('fi', 'ﬁ')
      .replaceAll('st', 'ﬆ')
      .replace(/s(?=\p{L})/gu, 'ſ'),
  ),
  text('all capitals', CANTO.toUpperCase()),
  text(
    "editors' brackets",
    CANTO.replace(/(?<=[aeiou])n(?=t)/g, '[n]')
      .replace(/(?<=[aeiou])r(?=[aeiou])/g, '⟨r⟩')
      .replaceAll('ss', 's<s>'),
  ),
]

const LAYOUTS: Form[] = [
  text('no heading and no stanzas', VERSES.join('\n')),
  text('numbers on the left', titled(eachVerse((verse, n) => `${n}\t${verse}`))),
  text('every third number on the left', titled(eachVerse((verse, n) => `${n % 3 ? '' : n}`.padEnd(5) + verse))),
  text('numbers on the right', titled(eachVerse((verse, n) => (n % 3 ? verse : `${verse.padEnd(56)}${n}`)))),
  text('numbers close on the right', titled(eachVerse((verse, n) => (n % 5 ? verse : `${verse} ${n}`)))),
  text('numbers on lines of their own', titled(eachVerse((verse, n) => (n % 5 ? verse : `${verse}\n${n}`)))),
  text('numbered stanzas', titled(stanzas.map((stanza, n) => `${n + 1}\n${stanza.join('\n')}\n`).join('\n'))),
  text('double spacing', CANTO.replaceAll('\n', '\n\n')),
  text('a blank line after every verse', titled(VERSES.join('\n\n'))),
  text(
    'page numbers',
    printed(
      pagesOf(
        () => [],
        (page) => ['', `- ${page} -`],
      ),
    ),
  ),
  text('running headers', printed(headedPages)),
  text('form feeds', printed(headedPages, '\f')),
  text(
    'page numbers in the headers',
    printed(
      pagesOf(
        (page) => [page % 2 ? `INFERNO   ${page}` : `${page}   DANTE ALIGHIERI`, ''],
        () => [],
      ),
    ),
  ),
  text(
    "Project Gutenberg's header and licence",
    `The Project Gutenberg eBook of Inferno\n\nTitle: Inferno\n\n*** START OF THE PROJECT GUTENBERG EBOOK INFERNO ***\n\nProduced by volunteers\n\n${CANTO}\n\n*** END OF THE PROJECT GUTENBERG EBOOK INFERNO ***\n\n${'You may copy it and give it away, with the terms that are in this licence.\n'.repeat(200)}`,
  ),
  text(
    'a title page',
    `Dante Alighieri\n\nLA DIVINA COMMEDIA\n\n\nCANTO PRIMO\n\nLa selva oscura\n\n${eachVerse(String)}`,
  ),
  text(
    "speakers' names and directions",
    titled(
      eachVerse((verse, n) =>
        n % 12 === 1 ? `${n % 24 === 1 ? 'DANTE' : 'VIRGILIO'}\n(si volge verso il colle)\n${verse}` : verse,
      ),
    ),
  ),
  text(
    "speakers' names before the verses",
    titled(eachVerse((verse, n) => (n % 12 === 1 ? `${n % 24 === 1 ? 'DANTE' : 'VIRGILIO'}: ${verse}` : verse))),
  ),
]

export const CANTO_FORMS: readonly Form[] = [...ENCODINGS, ...HABITS, ...LAYOUTS, ...FORMATS]
