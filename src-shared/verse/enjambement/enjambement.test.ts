import { expect, it } from 'vitest'
import { scan } from '../../index.ts'
import { layOut } from '../../text/layout/lay-out.ts'
import { wordsOf } from '../anchors.ts'
import { enjambementsIn } from './in-section.ts'
import { shippedEnjambementFinder } from './shipped.ts'

const firstOf = (verses) => shippedEnjambementFinder().find(verses.split(' / '))[0]

it.each([
  ['Ma sedendo e mirando, interminati / spazi di là da quella io vedo.', 'noun and adjective', 'interminati', 'spazi'],
  ['Scende la sera e si distende sulla / pianura bianca un velo di tristezza.', 'preposition', 'sulla', 'pianura'],
  ['Io guardo il cielo e sento ancora il / vento che passa sopra la campagna.', 'article and noun', 'il', 'vento'],
  [
    'E nel silenzio ascolto ancora il suono / delle campane che mi chiama a casa.',
    'noun and complement',
    'suono',
    'campane',
  ],
  ['Tutte le cose che per te io avevo / perduto, ora le trovo in questa stanza.', 'auxiliary', 'avevo', 'perduto'],
  ['e camminava per la via lenta- / mente, pensando al giorno che finiva.', 'split word', 'lenta-', 'mente'],
])('strong: %s', (verses, type, ...words) => {
  expect(firstOf(verses)).toEqual({ type, strength: 'strong', words })
})

it.each([
  ['Quando si fece giorno, la mia donna / venne alla porta e mi guardò ridendo.', 'subject and verb', 'donna', 'venne'],
  ['Siedo la sera e tacendo il vento / sento passare piano sulle foglie.', 'verb and object', 'vento', 'sento'],
  ['Allora il mio maestro tosto prese / la mano mia, e disse: vieni meco.', 'verb and object', 'prese', 'mano'],
])('weak: %s', (verses, type, ...words) => {
  expect(firstOf(verses)).toEqual({ type, strength: 'weak', words })
})

it.each([
  'Io vidi nella notte una gran luce, / e mi fermai tremando sulla soglia.',
  'Il sole è tramontato dietro il monte / e la campagna dorme nel silenzio.',
  'Io guardo il cielo e sento ancora il',
  '* * * / . . . / 12',
])('none: %s', (verses) => {
  expect(firstOf(verses)).toBeNull()
})

const QUATRAINS = `Passa la nave mia per l'alto mare,
e il vento tace sopra l'onda scura;
io guardo il cielo, e vedo le più care
stelle che fanno lume alla paura,

e sento nella notte una lontana
voce che canta, e non so dove sia,
e mi ricordo della dolce e piana
parola che dicevi tu, e la mia

speranza torna come torna il giorno,
e tutto il mare mi sorride intorno.`

it('tells an enjambement that crosses a stanza', () => {
  const found = scan(QUATRAINS).map(({ enjambement }) => enjambement)
  expect([found[2], found[7]]).toMatchObject([
    { strength: 'strong', acrossStanza: false, corrected: false },
    { strength: 'strong', acrossStanza: true, words: ['mia', 'speranza'] },
  ])
  expect([found[0], found[9]]).toEqual([null, null])
})

function inText(text, corrections = [], change = (lines) => lines) {
  const lines = change(layOut(text, { kind: 'verse' }).sections.flatMap(({ lines }) => lines))
  return enjambementsIn(text, { title: null, lines }, shippedEnjambementFinder(), corrections)
}

it('obeys the user, whatever the typing', () => {
  const ruling = (verse, strength, type) => ({
    scope: 'verse',
    words: wordsOf(verse),
    action: 'enjambement',
    strength,
    type,
  })
  const found = inText(QUATRAINS, [
    ruling('Io guardo il cielo e vedo le piú care', 'none'),
    ruling('passa la nave mia per l’alto mare', 'weak', 'conjunction'),
    ruling('e sento nella notte una lontana', 'weak'),
  ])
  expect([found[2], found[0], found[4]]).toEqual([
    null,
    { type: 'conjunction', strength: 'weak', words: ['mare', 'e'], corrected: true },
    { type: null, strength: 'weak', words: ['lontana', 'voce'], corrected: true },
  ])
})

it('hears verses outside the selection, and stops at a speaker', () => {
  const withLine = (at, change) => (lines) => lines.with(at, { ...lines[at], ...change })
  expect(inText(QUATRAINS, [], withLine(3, { excluded: true }))).toEqual(inText(QUATRAINS))
  expect(inText(QUATRAINS, [], withLine(3, { kind: 'speaker' }))[2]).toBeUndefined()
})
