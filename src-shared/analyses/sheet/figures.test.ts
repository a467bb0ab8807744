import fc from 'fast-check'
import { expect, it } from 'vitest'
import { chanceOf } from '../../verse/sound/chance.ts'
import { plainText, sheetFor } from './testing.ts'

async function figuresIn(verses: string): Promise<string> {
  const [page] = (await sheetFor(verses.replaceAll(' / ', '\n'))).pages
  return plainText({ ...page, parts: page.parts.filter(({ name }) => name === 'sound') })
}

it.each([
  ['di me medesmo meco mi vergogno;', 'Allitterazione: v. 1 me, medesmo, meco, mi'],
  [
    'Per me si va ne la città dolente, / per me si va ne l’etterno dolore, / per me si va tra la perduta gente.',
    'Anafora: vv. 1-3 Per me si va',
  ],
  [
    'Luce intellettual, piena d’amore; / amor di vero ben, pien di letizia; / letizia che trascende ogne dolzore.',
    'vv. 2-3 letizia / letizia',
  ],
  ['Cred’io ch’ei credette ch’io credesse', 'Poliptoto: v. 1'],
  ['e temo, e spero; ed ardo, e son un ghiaccio;', 'Polisindeto: v. 1 e temo, e spero; ed ardo, e son un ghiaccio'],
  ['Più sordo è il mare nella notte nera, / più cupo il vento nella notte nera.', 'Epifora: vv. 1-2 nella notte nera'],
  [
    's’io fossi in una spiaggia che m’assorda, / e intorno a me nessuno che mi guarda',
    'Consonanza: vv. 1-2 assorda, guarda',
  ],
  ['la luna bruna sulla nuda rupe sfuma', 'Assonanza: v. 1 luna, nuda, sfuma'],
])('finds in "%s"', async (verses, found) => expect(await figuresIn(verses)).toContain(found))

it.each([
  'Nel mezzo del cammin di nostra vita / mi ritrovai per una selva oscura,',
  'come colui che il colpo non aspetta',
  'la donzelletta vien dalla campagna, / la sera scende sopra il suo villaggio,',
  'e il vento tace. E il mare dorme. E il cielo',
])('leaves to chance "%s"', async (verses) => expect(await figuresIn(verses)).toBe(''))

it('reckons chance as a count of all the cases does', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 2, max: 9 }),
      fc.integer({ min: 2, max: 5 }),
      fc.integer({ min: 1, max: 30 }),
      (words, sharing, percent) => {
        const rate = percent / 100
        let sum = 0
        for (let set = 0; set < 1 << words; set++) {
          const count = set.toString(2).replaceAll('0', '').length
          if (count >= sharing) sum += rate ** count * (1 - rate) ** (words - count)
        }
        expect(chanceOf(sharing, words, rate)).toBeCloseTo(Math.min(1, sum / rate), 9)
      },
    ),
    { seed: 1 },
  )
})
