import { expect, it } from 'vitest'
import { shippedTagger } from '../../italian/words/shipped.ts'
import { Syllabifier } from '../../syllables/syllabifier.ts'
import { layOut } from '../../text/layout/lay-out.ts'
import { readPlan } from '../form/testing/plans.ts'
import { readPoem } from '../poem.ts'
import { asTagged, rhymeFiguresOf } from './figures.ts'
import { linksByStanza, linksOfPoem } from './stanza-links.ts'

const syllabifier = new Syllabifier()

function read(...lines: string[]) {
  const { text, sections } = layOut(lines.join('\n'), { kind: 'verse' })
  const verses = readPoem(syllabifier.scan(text, sections[0]))
  return { verses, figures: rhymeFiguresOf(verses, sections[0].lines, asTagged(shippedTagger().tagText(text))) }
}

it.each([
  ['equivocal', 'il sole va calando in ogni parte', 'e lenta la mia nave ora si parte'],
  ['equivocal', 'risplende nella sera tutto l’oro', 'dei campi che non sono ancora loro'],
  ['derivative', 'la mano che ogni cosa a forza prende', 'e quel che ha dato subito riprende'],
  ['inclusive', 'non basta a tanto peso ingegno o arte', 'né tutto quel che dicono le carte'],
  ['inclusive', 'discende lento il fiume verso il mare', 'e insegna a chi lo guarda come amare'],
  ['rich', 'non voglio più vedere né sentire', 'la bocca che sa solo di mentire'],
  [undefined, 'il vento che ci soffia sopra i laghi', 'ha scosso dentro i gelsi tutti i bachi'],
  [undefined, 'io vidi sopra il monte una gran luce', 'e dentro la mia casa quella luce'],
  [undefined, 'cammino per la strada della vita', 'cercando quella gioia ch’è fuggita'],
])('%s: %s / %s', (name, first, second) => {
  const { figures, verses } = read(first, second)
  expect(figures[0]).toEqual(name && [{ name, line: 2, word: verses[1].rhymeWord }])
  expect(figures[1]?.[0].line).toBe(name && 1)
})

it('finds a composite rhyme from both of its ends', () => {
  const { figures } = read(
    'e d’una parte e d’altra, con grand’ urli,',
    'voltando pesi per forza di poppa.',
    'Percotëansi ’ncontro; e poscia pur lì',
  )
  expect(figures).toEqual({
    0: [{ name: 'composite', line: 3, word: 'pur lì' }],
    2: [{ name: 'composite', line: 1, word: 'urli' }],
  })
})

it('hears consonance where the scheme calls for a rhyme', () => {
  const { verses } = read(
    ...[
      'Discende lento il fiume verso il mare',
      'portando via le foglie con il vento,',
      'e tace sulla riva ogni dolore',
      'nel giorno che si spegne lento lento.',
    ],
  )
  expect(verses.map(({ rhyme, rhymeKind }) => `${rhyme} ${rhymeKind}`)).toEqual([
    'A consonance',
    'B perfect',
    'A consonance',
    'B perfect',
  ])
})

it.each([
  ['abCabCcDD '.repeat(3), ['unissonans']],
  ['abCabCcDD deFdeFfGG ghIghIiJJ', ['capcaudadas']],
  ['3×abCabCcDD', []],
  ['ABA BCB CDC DED E', []],
])('the stanzas of %s are %j', (plan, links) => expect(linksOfPoem(readPlan(plan))).toEqual(links))

it('finds coblas capfinidas by a word that comes back in any shape', () => {
  const { verses } = read(
    ...[
      'Discende lento il fiume verso il mare',
      'portando via le foglie con il vento,',
      'e tutto sulla riva ora mi pare',
      'un sogno che ha perduto lo splendore.',
      '',
    ],
    ...[
      'Splende la luna sopra la montagna',
      'e tace nella valle ogni sentiero,',
      'un cane solo al buio ancor si lagna',
      'e desta nella notte il mio pensiero.',
      '',
    ],
    ...[
      'Domani tornerà sui campi il sole',
      'e nella casa entrerà la vita,',
      'saranno nuove tutte le parole',
      'e la paura se ne andrà smarrita.',
    ],
  )
  expect(linksByStanza(verses)).toEqual({ 2: ['capfinidas'] })
  expect(linksOfPoem(verses)).toEqual([])
})
