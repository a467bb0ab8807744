import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { formatCorrections, parseCorrections } from '../../verse/corrections-file.ts'
import type { Correction } from '../../verse/correction.ts'
import { htmlOf } from './html.ts'
import { SCHOOL_NAMES, schoolName } from './rhyme-part.ts'
import { plainText, sheetFor } from './testing.ts'
import { versesAt, Wording } from './wording.ts'

const sample = (name: string) => readFileSync(new URL(`../../../resources/sample/${name}.txt`, import.meta.url), 'utf8')
const INFINITO = sample("Giacomo Leopardi - L'infinito (1819)")
const ODE = `Ei fu. Siccome immobile,
dato il mortal sospiro,
stette la spoglia immemore
orba di tanto spiro,
così percossa, attonita
la terra al nunzio sta,

muta pensando all’ultima
ora dell’uom fatale;
né sa quando una simile
orma di piè mortale
la sua cruenta polvere
a calpestar verrà.

Lui folgorante in solio
vide il mio genio e tacque;
quando, con vece assidua,
cadde, risorse e giacque,
di mille voci al sonito
mista la sua non ha:

vergin di servo encomio
e di codardo oltraggio,
sorge or commosso al subito
sparir di tanto raggio;
e scioglie all’urna un cantico
che forse non morrà.

Dall’Alpi alle Piramidi,
dal Manzanarre al Reno,
di quel securo il fulmine
tenea dietro al baleno;
scoppiò da Scilla al Tanai,
dall’uno all’altro mar.

Fu vera gloria? Ai posteri
l’ardua sentenza: nui
chiniam la fronte al Massimo
Fattor, che volle in lui
del creator suo spirito
più vasta orma stampar.`

const textFor = async (...given: Parameters<typeof sheetFor>) => plainText((await sheetFor(...given)).pages[0])

it.each([
  [
    'L’infinito',
    INFINITO,
    [
      'Il componimento è in endecasillabi sciolti. Conta 15 versi, senza divisione in strofe.',
      '4\tMa | se|den|do‿e | mi|ran|do, ‖‿in|ter|mi|na|ti ↵\t3 6 10\tendecasillabo piano, a maiore\t–',
      'fin|go; ‖‿o|ve',
      'Dieresi: v. 6 quïete',
      'vv. 4-5 interminati / spazi; vv. 5-6 sovrumani / silenzi; vv. 9-10 quello / infinito',
      'Polisindeto: vv. 11-13 e mi sovvien l’eterno, / e le morte stagioni, e la presente / e viva, e il suon di lei',
    ],
  ],
  [
    'Solo e pensoso',
    sample('Francesco Petrarca - Solo e pensoso (1337)'),
    [
      'è un sonetto. I suoi 14 versi formano due quartine e due terzine.',
      'Lo schema è ABBA ABBA CDE CDE. La rima è incrociata nelle quartine e ripetuta (o replicata) nelle terzine.',
      'Rima inclusiva: vv. 1, 5 campi : scampi',
      'Dialefe: v. 12 sì ∨ aspre',
      'tar|di‿e | len|ti,',
      'Polisindeto: vv. 9-10',
    ],
  ],
  [
    'X agosto',
    sample('Giovanni Pascoli - X Agosto (1896)'),
    [
      'è formato da sei quartine, per un totale di 24 versi. Si alternano decasillabi e novenari.',
      'I decasillabi hanno gli accenti principali su 3ª, 6ª e 9ª sillaba. I novenari hanno gli accenti principali su 2ª, 5ª e 8ª',
      'La rima è alternata.',
      'Allitterazione: v. 12 pigola, più, piano',
      'Anafora: vv. 6, 14 l’uccisero',
    ],
  ],
  [
    'Il cinque maggio',
    ODE,
    [
      'formano sei strofe di sei versi. I versi sono settenari',
      'il 1º, il 3º e il 5º verso sono sdruccioli; il 2º e il 4º verso sono piani; il 6º verso è tronco.',
      'rimano tra loro questi versi: il 2º e il 4º. L’ultimo verso lega le strofe a due a due',
      'vv. 7-8 all’ultima / ora',
    ],
  ],
  [
    'a canto',
    sample('Dante Alighieri - Inferno (1304-1309)').split(/Canto II\b/)[0],
    ['in terza rima', '45 terzine e un verso di chiusa', 'La rima è incatenata', 'selva, selvaggia'],
  ],
])('says of %s what a textbook does', async (_, poem, statements) => {
  const text = await textFor(poem)
  for (const statement of statements) expect.soft(text).toContain(statement)
  expect(text).not.toMatch(/undefined|null|NaN/)
})

it('has a key to every mark that it uses, and to no other', async () => {
  const lines = (await textFor(INFINITO, { language: 'en' })).split('\n')
  const [key, table] = [lines.find((line) => line.startsWith('|'))!, lines.filter((line) => line.includes('\t')).join()]
  for (const mark of '‿∨‖↵†–') expect(key.includes(mark), mark).toBe(table.includes(mark))
  expect(key).toMatch(/secondary or uncertain.*another reading.*a maiore.*a minore/)
  expect(lines[0]).toContain('The verses are hendecasyllables, with the last stress on the 10th syllable.')
})

it('words as doubtful what is doubtful', async () => {
  const text = await textFor(INFINITO.replace('che da tanta parte', 'che da ogni sua tanta gran parte'))
  expect(text).toContain('La misura sembra irregolare: v. 2.')
  expect(text).toMatch(/\t† /)
  expect(text).toContain('Possibile enjambement: ')
  expect(text).toContain('a maiore?')
})

it('follows the teacher’s changes, which pass through a corrections file and leave other poems alone', async () => {
  const { anchor, pages } = await sheetFor(INFINITO)
  const items = pages[0].parts.flatMap(({ blocks }) => blocks.flatMap((one) => (one.kind === 'items' ? one.items : [])))
  expect(new Set(items.map(({ key }) => key)).size).toBe(items.length)
  const made: Correction[] = [
    { ...anchor, action: 'strike', item: items.find(({ key }) => key.includes('interminati / spazi'))!.key },
    { ...anchor, action: 'add', part: 'sound', text: '<b>Allitterazione</b> in s & r.' },
    { scope: 'verse', words: 'io nel pensier mi fingo ove per poco', action: 'enjambement', strength: 'strong' },
  ]
  const { corrections } = parseCorrections(formatCorrections(made, []), 'mine.json')
  const [page] = (await sheetFor(INFINITO, {}, corrections)).pages
  expect(plainText(page)).not.toMatch(/interminati \/ spazi|na\|ti ↵/)
  expect(plainText(page)).toContain('po|co ↵')
  expect(htmlOf([page])).toContain('&lt;b&gt;Allitterazione&lt;/b&gt; in s &amp; r.')
  expect(await textFor(ODE, {}, corrections)).toBe(await textFor(ODE))
})

it('gives nothing away on the page of an exercise', async () => {
  const [exercise, answers] = (await sheetFor(INFINITO, { exercise: true })).pages
  expect(plainText(exercise)).toContain('1\tSempre caro mi fu quest’ermo colle,\t\t\t\n')
  expect(plainText(exercise)).not.toMatch(/endecasillab|sciolti/)
  expect([answers.kind, plainText(answers)]).toEqual(['Soluzioni', await textFor(INFINITO)])
})

it.each(['Amore', '. . . . . .\n. . . . . .', 'pss\nbrr 12\nλόγος καὶ ἔργον', 'È\ne\né\ne'])(
  'makes a sheet of %j',
  async (text) => {
    const sheet = await sheetFor(text)
    expect(sheet ? plainText(sheet.pages[0]) : '').not.toMatch(/undefined|null|NaN/)
  },
)

it.each(SCHOOL_NAMES)('names $example', ({ example, name }) => expect(schoolName(example)).toBe(name))

it('cites verses, and joins a list', () => {
  expect(versesAt([0, 1, 2, 2, 5], ['3', '4', '5', '6', '7', '7bis'])).toBe('vv.\u00a03-5, 7bis')
  const say = new Wording('it')
  expect(say.list(['settenario', 'doppio senario', 'endecasillabo'].map((name) => say.metre(name, 2)))).toBe(
    'settenari, doppi senari ed endecasillabi',
  )
  expect([1, 2, 3, 11, 22].map((count) => new Wording('en').ordinal(count, 'ª')).join()).toBe('1st,2nd,3rd,11th,22nd')
})
