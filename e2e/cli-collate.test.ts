import { join } from 'node:path'
import { expect, it } from 'vitest'
import { folderWith, terzina } from './command-line.ts'
import { EDITIONS } from './editions.ts'

function collated(files, ...flags) {
  const { stdout, stderr, status } = terzina(['collate', folderWith(files), '--format', 'json', ...flags])
  expect([status, stderr]).toEqual([0, ''])
  return JSON.parse(stdout)
}
const briefly = (rows) =>
  rows.map(({ kind, extent, first, second }) =>
    extent === 'words' ? `${kind} ${first}>${second}` : `${kind} ${extent}`,
  )

it('tells wording from spelling, and finds what was added, dropped and moved', () => {
  const rows = collated(EDITIONS)
  expect(briefly(rows)).toEqual([
    'moved stanza',
    'spelling avea>havea',
    'spelling cor>core',
    'wording oscura>nera',
    'wording >dura',
    'added stanza',
    'spelling più>piu',
    'spelling de l’>dell’',
    'dropped stanza',
  ])
  expect(rows[3]).toMatchObject({
    first_work: 'first',
    first_ref: '2',
    second_work: 'second',
    second_ref: '5',
    rhyme: true,
  })
  expect(briefly(collated(EDITIONS, '--altering', 'rhyme'))).toEqual(['wording oscura>nera'])
  const ofRhythm = briefly(collated(EDITIONS, '--altering', 'rhythm'))
  expect(ofRhythm).toContain('wording >dura')
  expect(ofRhythm).not.toContain('spelling più>piu')
})

it('finds no variant where only the blank lines, the capitals and the commas differ', () => {
  const text = EDITIONS['first.txt']
  expect(
    collated({ 'a.txt': text, 'b.txt': text.replaceAll('\n\n', '\n').replaceAll(',', '').replace('mi r', 'Mi r') }),
  ).toEqual([])
})

it('puts together the parts of a paragraph of verse, and finds a verse that was added', () => {
  const verses = [
    'Sempre caro mi fu quest’ermo colle,',
    'e questa siepe, che da tanta parte',
    'dell’ultimo orizzonte il guardo esclude.',
    'Ma sedendo e mirando, interminati',
    'spazi di là da quella, e sovrumani',
    'silenzi, e profondissima quiete',
    'io nel pensier mi fingo; ove per poco',
    'il cor non si spaura. E come il vento',
  ]
  const files = { 'a.txt': verses.toSpliced(6, 1).join('\n'), 'b.txt': verses.toSpliced(3, 0, '').join('\n') }
  expect(collated(files)).toMatchObject([{ kind: 'added', extent: 'verse', second: verses[6] }])
})

it('writes an apparatus from which the second edition is read again', () => {
  const folder = folderWith(EDITIONS)
  const { stdout } = terzina([
    'collate',
    join(folder, 'first.txt'),
    '--against',
    join(folder, 'second.txt'),
    '--format',
    'tei',
  ])
  expect(stdout).toContain('<app type="wording" ana="#rh')
  expect(stdout).toContain('<lem wit="#B">nera</lem><rdg wit="#A">oscura</rdg>')
  const texts = (path) => terzina(['scan', path, '--format', 'csv', '--columns', 'text']).stdout
  expect(texts(join(folderWith({ 'apparatus.xml': stdout }), 'apparatus.xml'))).toBe(texts(join(folder, 'second.txt')))
})

it('refuses one edition alone', () => {
  const { status, stderr } = terzina(['collate', folderWith({ 'a.txt': EDITIONS['first.txt'] })])
  expect([status, stderr]).toEqual([1, expect.stringContaining('two different editions')])
})
