import { expect, it } from 'vitest'
import { readBytes, textsOf } from '../testing/read-bytes.ts'
import { poemsOf, SONNET, sonnetWith } from '../testing/sonnet.ts'

const sung = (verse: string, n: number) =>
  [
    `[Am]${verse.replace(/(?<=[a-z])[tn](?=[a-z])/, '[E7/G#]$&')} [*piano]`,
    verse.replace(/(?<=[a-z])[tn](?=[a-z])/, ' - [Sol]$&'),
    `${verse.replace(' ', ' [Do] ')} (x2)\n{ci: più piano}\n# una prova`,
  ][n % 3]
const song = (title: string) => `{t:${title}}{st:Madrigale}
{meta: lyricist Francesco Petrarca}
{composer: Luca Marenzio}
{define: Am base-fret 1 frets x 0 2 2 1 0}
Intro: [Am] | [G] x2
{start_of_tab}
e|--0--1--| con il pollice
{end_of_tab}
Capo 2
DO SOL LAm
{soc}
${sonnetWith(sung, '\n', '\n{eoc}\n{start_of_verse: label="Strofa"}\n')}
{chorus}
Rit.
`

it('reads the sung words alone', async () => {
  const reading = await readBytes('a.cho', song('Solo'))
  expect(poemsOf(reading)).toEqual([['Solo', SONNET]])
  expect(textsOf(reading, 'note')).toContain('più piano')
  expect(reading).toMatchObject({ title: 'Solo', author: 'Francesco Petrarca' })
})

it('makes a section of each song in a book', async () => {
  const reading = await readBytes('a.cho', `${song('Solo')}{new_song}\n${song('Pensoso')}`)
  expect(poemsOf(reading)).toEqual(['Solo', 'Pensoso'].map((title) => [title, SONNET]))
  expect(reading.title).toBeNull()
})
