import fc from 'fast-check'
import { expect, it } from 'vitest'
import { languageCode } from '../../text/languages.ts'
import { Vocabulary } from '../../text/vocabulary.ts'
import { WordCursor } from '../../text/word-cursor.ts'
import { withoutAccents, wordsOf } from '../../text/word-key.ts'
import { parseStopwords, stopwordsFor, stopwordTest } from './stopwords.ts'

it.each([
  ['L’amore, l’ Amore', "l' amore l' amore"],
  ['un po’ di pane', "un po' di pane"],
  ['Tant’ è amara, ch’i’ vi trovai', "tant' è amara ch' i' vi trovai"],
  ['e ’l sol, e’l mar che ’mpediva, là ’v’ io', "e 'l sol e 'l mar che 'mpediva là 'v' io"],
  ['disse ‘amore’ e ‘un po’ di pace’ a’ suoi', "disse amore e un po' di pace a' suoi"],
  ['‘L’amore vince’, ‘no’ e ‘M’', "l' amore vince no e m"],
  ['‘Beati quorum\ntecta sunt peccata’ e trova’ mi', "beati quorum tecta sunt peccata e trova' mi"],
  ["de'miei de're", "de' miei de' re"],
  ["I don't know, we're o'er Dante's", "i don't know we're o'er dante's"],
  ["'t Is zo'n dag", "'t is zo'n dag"],
  ["qu'il dit aujourd'hui", "qu' il dit aujourd'hui"],
  ['Ім’я, пʼять', "ім'я п'ять"],
  ['ΟΔΟΣ δ’ἐγώ', "οδος δ' ἐγώ"],
  ['perche\u0301 ﬁne ve[n]to a\u00admo\u00adre', 'perché fine vento amore'],
  ['amo-\r\n  re, franco-italiano, Emilia-\nRomagna', 'amore franco italiano emilia romagna'],
  ['cet(e)ra ca\u200bsa l›altro che·lla', "cetera casa l' altro che lla"],
  ['1º 2 😀a😀 𐐀𐐨', 'a 𐐨𐐨'],
])('reads %j', (text, words) => {
  expect(wordsOf(text).join(' ')).toBe(words)
  expect(wordsOf(text.replace(/[‘’ʼ]/g, "'").normalize('NFD')).join(' ')).toBe(words)
})

const texts = fc.string({ unit: fc.constantFrom(..."aAeèlnsя’' -\n[.\u0301😀𐐀"), maxLength: 60 })

it('loses no letter, and numbers words as their keys do', () => {
  const letters = (text: string) => text.normalize('NFD').toLowerCase().replace(/\P{L}/gu, '')
  fc.assert(
    fc.property(texts, (text) => {
      const [vocabulary, cursor, found] = [new Vocabulary(), new WordCursor(), [] as string[]]
      for (cursor.open(text, 0, text.length); cursor.next();) found.push(vocabulary.words[vocabulary.idAt(cursor)])
      expect(found).toEqual(wordsOf(text))
      expect(letters(found.join(''))).toBe(letters(text))
    }),
    { seed: 1, numRuns: 300 },
  )
})

it('drops accents, but keeps the Cyrillic letters that look accented', () => {
  expect(withoutAccents('perché sapïenza її край за́мок')).toBe('perche sapienza її край замок')
})

it.each([
  '["il", "l’"]',
  '\ufeffil\r\nl’\r\n',
  '# articles\nil | the\n\n l’ ',
  'il, l’',
  '// mine\n["il", "l’"]',
  'il l’',
  '"il";"l’"',
])('reads the list %j', (list) => expect(parseStopwords(list)).toEqual(['il', 'l’']))

it.each(['["il", 1]', '{"it": []}', '["il"'])('refuses the list %j', (list) => {
  expect(() => parseStopwords(list)).toThrow(/JSON/)
})

it('stops a word whatever its apostrophe', () => {
  expect(wordsOf("Po' po dell’ ’l amore ім'я").map(stopwordTest(['PO’', 'dell', 'l', 'ім’я']))).toEqual([
    true,
    false,
    true,
    true,
    false,
    true,
  ])
})

it('finds a list by name or by code, and stops no noun of Dante’s first verse', () => {
  expect(['Italian', 'it_IT', 'ua', 'uk', 'constructor'].map(languageCode)).toEqual(['it', 'it', 'uk', 'uk', null])
  expect(stopwordsFor('builtin', 'constructor')).toBeNull()
  const isStopword = stopwordTest(stopwordsFor('builtin', 'italian')!)
  expect(wordsOf('Nel mezzo del cammin di nostra vita').filter((word) => !isStopword(word))).toEqual([
    'mezzo',
    'cammin',
    'vita',
  ])
})
