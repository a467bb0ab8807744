import { expect, it } from 'vitest'
import type { Reading } from '../reading.ts'
import { pdf } from '../testing/containers.ts'
import { column, draw, HALVES, OTHER_POEM, PARAPHRASE, POEM } from '../testing/formatted.ts'
import { readBytes, textsOf } from '../testing/read-bytes.ts'

async function expectVerses(pages: string[][], verses = POEM): Promise<Reading> {
  const reading = await readBytes('a.pdf', pdf(pages.map((page) => Buffer.from(page.join('')))))
  expect(textsOf(reading, 'verse')).toEqual(verses)
  expect(textsOf(reading, 'prose')).toEqual([])
  return reading
}

const byRows = (left: string[], right: string[]): string[] => left.flatMap((line, n) => [line, right[n] ?? ''])

it.each(['0 1 -1 0 800 0', '0 -1 1 0 -300 600', '-1 0 0 -1 595 842', '0.9994 0.0349 -0.0349 0.9994 0 0'])(
  'reads a page that is turned by %s',
  async (matrix) => void (await expectVerses([[`${matrix} cm\n`, ...column(POEM, 72, 600)]])),
)

it('sets a watermark aside', async () => {
  const mark = `q 0.7 0.7 -0.7 0.7 0 0 cm ${draw('Copia per uso della scuola', 500, 300)} Q\n`
  const reading = await expectVerses([column(POEM, 72).toSpliced(3, 0, mark)])
  expect(textsOf(reading, 'furniture')).toEqual(['Copia per uso della scuola'])
})

it.each([0, 2, 8])('joins a drop cap that is drawn after %i lines', async (place) => {
  const lines = [
    ...column([OTHER_POEM[0].slice(1), ...OTHER_POEM.slice(1, 3)], 106),
    ...column(OTHER_POEM.slice(3), 72, 658),
  ]
  await expectVerses([[draw('I', 72, 750, 20), ...lines.toSpliced(place, 0, draw('E', 72, 672, 52))]], OTHER_POEM)
})

it.each([
  ['row by row', byRows(column(POEM, 72), column(PARAPHRASE, 300))],
  ['first, on the left', [...column(PARAPHRASE, 72), ...column(POEM, 320)]],
  [
    'under the names of the columns',
    byRows(column(['Petrarca', ...POEM], 72), column(['Che cosa dice', ...PARAPHRASE], 300)),
  ],
])('keeps as notes a paraphrase that is drawn %s', async (_, page) => {
  const reading = await expectVerses([[draw('Sonetto XXXV', 72, 740, 15), ...page]])
  expect(textsOf(reading, 'note').slice(-8)).toEqual(PARAPHRASE)
  expect(reading.document.sections.map(({ title }) => title)).toEqual(['Sonetto XXXV'])
})

it('follows a paraphrase over to the next page', async () => {
  const pages = [[...column(POEM, 72), ...column(PARAPHRASE.slice(0, 6), 300)], column(PARAPHRASE.slice(6), 300)]
  expect(textsOf(await expectVerses(pages), 'note')).toEqual(PARAPHRASE)
})

it('reads two columns of verse one after the other', async () => {
  await expectVerses([byRows(column(POEM, 72), column(OTHER_POEM, 300))], [...POEM, ...OTHER_POEM])
})

it('joins the halves of double verses', async () => {
  const [left, right] = [0, 1].map((side) =>
    column(
      HALVES.map((halves) => halves[side]),
      72 + 120 * side,
    ),
  )
  await expectVerses(
    [byRows(left, right)],
    HALVES.map((halves) => halves.join(' ')),
  )
})

it('keeps a gloss in the margin out of its verse', async () => {
  const page = column(POEM, 72).toSpliced(2, 0, draw('a passi lenti', 330, 686, 8))
  expect(textsOf(await expectVerses([page]), 'note')).toEqual(['a passi lenti'])
})

it('makes no column of verse numbers', async () => {
  await expectVerses([
    byRows(
      column(POEM, 72),
      column(
        POEM.map((_, n) => `${n + 1}`),
        300,
      ),
    ),
  ])
})

it('tells headers and footers by their place, though they scan or change', async () => {
  const heads = [
    'Le rime sparse di messer Francesco',
    'In vita di madonna Laura, prima parte',
    'Le rime sparse di messer Francesco',
    'Sonetti scelti per la scuola media',
  ]
  const verses = [...POEM, ...OTHER_POEM]
  const pages = heads.map((head, n) => [
    draw(`${n + 11}Biblioteca dei classici italiani`, 72, 40),
    ...column(verses.slice(4 * n, 4 * n + 4), 72),
    draw(head, 72, 760),
  ])
  const reading = await expectVerses(pages, verses)
  expect(textsOf(reading, 'furniture')).toHaveLength(8)
  expect(reading.document.sections).toHaveLength(1)
})

it('keeps the title at the head of each page', async () => {
  const pages = [POEM, OTHER_POEM].map((poem, n) => [draw(`Sonetto ${n + 1}`, 72, 740), ...column(poem, 72)])
  const { document } = await expectVerses(pages, [...POEM, ...OTHER_POEM])
  expect(document.sections.map(({ title }) => title)).toEqual(['Sonetto 1', 'Sonetto 2'])
})

it('takes the calls out, and finds the notes at the foot though they are drawn first', async () => {
  const notes = ['(a) Misurando con i passi, cioè', 'percorrendo senza fretta.']
  const page = [...column(notes, 72, 90, 8), ...column(POEM, 72)]
  page[3] = page[3].replace('ET', '/F1 7 Tf 4 Ts (a) Tj 0 Ts ET')
  expect(textsOf(await expectVerses([page]), 'note')).toEqual(notes)
})

it('says where a line runs across the columns', async () => {
  const page = byRows(column(POEM, 72), column(PARAPHRASE, 250))
    .with(9, '')
    .with(8, draw(`${POEM[4]} ${PARAPHRASE[4]}`, 72, 644))
  const { warnings } = await readBytes('a.pdf', pdf([Buffer.from(page.join(''))]))
  expect(warnings.map(({ message }) => message)).toContainEqual({ code: 'joinedColumns', values: { page: 1 } })
})
