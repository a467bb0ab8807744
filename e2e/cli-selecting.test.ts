// The commands and flags that select, group and cite, against the records of `scan`.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { needSharedData, sharedData } from '../build/shared-data.ts'
import { folderWith, records, SAMPLE, TERCET, terzina } from './command-line.ts'

const INFERNO = readFileSync(join(SAMPLE, 'Dante Alighieri - Inferno.txt'), 'utf8')
const SONNET = `Solo et pensoso i più deserti campi
vo mesurando a passi tardi et lenti,
et gli occhi porto per fuggire intenti
ove vestigio human l’arena stampi.

Altro schermo non trovo che mi scampi
dal manifesto accorger de le genti,
perché negli atti d’alegrezza spenti
di fuor si legge com’io dentro avampi:

sì ch’io mi credo omai che monti et piagge
et fiumi et selve sappian di che tempre
sia la mia vita, ch’è celata altrui.

Ma pur sì aspre vie né sì selvagge
cercar non so ch’Amor non venga sempre
ragionando con meco, et io co llui.
`
const CATALOGUE =
  'file,author,title,date,scuola\na.txt,Dante,Inferno,1310,\nb.txt,"Petrarca, Francesco",Canzoniere,1374,lirica\n'

function shelf(catalogue = CATALOGUE) {
  const cwd = folderWith({ 'texts/a.txt': INFERNO, 'texts/b.txt': `35\n\n${SONNET}`, 'own.csv': catalogue })
  const run = (...words) => terzina([...words, 'texts', '--catalogue', 'own.csv'], { cwd })
  return { run, json: (...words) => JSON.parse(run(...words, '--format', 'json').stdout) }
}

it('counts metre, rhymes and patterns as the records of scan do', () => {
  const { run, json } = shelf()
  const verses = records(run('scan').stdout)
  const regular = verses.filter(({ metreName, irregular }) => metreName === 'endecasillabo' && !irregular)

  const rows = json('metre', '--by', 'author')
  expect(new Set(rows.map(({ group }) => group))).toEqual(new Set(['Dante', 'Francesco Petrarca']))
  for (const { group, position, verses, percent } of rows) {
    const own = regular.filter(({ author }) => author === group)
    expect(verses).toBe(own.filter(({ stresses }) => stresses.includes(position)).length)
    expect(percent).toBeCloseTo((100 * verses) / own.length, 1)
  }

  const rhymes = json('rimario')
  expect(rhymes.length).toBe(new Set(verses.flatMap(({ rhymeKey }) => rhymeKey ?? [])).size)
  for (const { key, count } of rhymes) expect(count).toBe(verses.filter(({ rhymeKey }) => rhymeKey === key).length)

  const dactylic = regular.filter(
    ({ stresses }) => [4, 7].every((at) => stresses.includes(at)) && !stresses.includes(6),
  )
  const found = json('verses', '--metre', 'endecasillabo', '--stressed', '4,7', '--unstressed', '6')
  expect(dactylic.length).toBeGreaterThan(0)
  expect(found.map(({ ref, text }) => [ref, text])).toEqual(dactylic.map(({ ref, text }) => [ref, text]))
})

it.each([['form=sonnet'], ['author=Petrarca'], ['author!=Dante'], ['date=1350..1400'], ['scuola=lirica,comica']])(
  'selects by %s',
  (condition) => {
    const { stdout } = shelf().run('scan', '--where', condition)
    expect(records(stdout).map(({ text }) => text)).toEqual(SONNET.split('\n').filter(Boolean))
  },
)

it('refuses an unknown field, and warns of conditions that leave nothing', () => {
  const { run } = shelf()
  expect(run('scan', '--where', 'autor=Dante')).toMatchObject({ status: 2, stderr: expect.stringContaining('"autor"') })
  for (const command of ['scan', 'syllables']) {
    expect(run(command, '--where', 'author=Tasso').stderr).toContain('nothing to analyse')
    expect(run(command, '--where', 'author=Dante').stderr).toBe('')
  }
})

it('adds the columns that cite only when asked', () => {
  const { run } = shelf()
  const csv = (...words) => run('scan', '--where', 'form=sonnet', '--format', 'csv', ...words).stdout.split('\n')
  const [plain, cited] = [csv(), csv('--cite')]
  expect(cited.slice(0, 2)).toEqual([
    `${plain[0]},author,work,ref`,
    `${plain[1]},Francesco Petrarca,Canzoniere,"35, 1"`,
  ])
  expect(csv('--columns', 'ref,metre').slice(0, 2)).toEqual(['ref,metre', '"35, 1",11'])
})

it('lists works and poems, and keeps a catalogue’s text as text', () => {
  const { run, json } = shelf(CATALOGUE.replace('lirica', '=1+1'))
  expect(run('catalogue').stdout).toContain("b.txt,Francesco Petrarca,Canzoniere,1374,14,,,1,14,'=1+1\n")
  expect(json('poems').at(-1)).toMatchObject({ ref: '35', incipit: SONNET.split('\n')[0], verses: 14, form: 'sonnet' })
})

it('refuses a faulty catalogue whole, with its row', () => {
  const cwd = folderWith({ 'a.txt': TERCET, 'own.csv': 'file,century\na.txt,14\nb.txt,late\n' })
  const { status, stdout, stderr } = terzina(['scan', 'a.txt', '--catalogue', 'own.csv'], { cwd })
  expect([status === 0, stdout]).toEqual([false, ''])
  expect(stderr).toMatch(/own\.csv.*row 3/)
})

it('finds the 366 poems of the Canzoniere, each with its number and incipit', (test) => {
  needSharedData(test)
  const poems = JSON.parse(terzina(['poems', sharedData('tei', 'petrarca-canzoniere.xml'), '--format', 'json']).stdout)
  expect(poems.map(({ ref }) => ref)).toEqual(Array.from({ length: 366 }, (_, at) => String(at + 1)))
  expect(poems[125].incipit).toMatch(/^Chiare, fresche et dolci acque/)
})
