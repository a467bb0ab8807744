import { parse } from 'csv-parse/sync'
import { expect, it } from 'vitest'
import { folderWith, TERCET, terzina } from './command-line.ts'
import { DOUBTFUL, EDITION } from './report-texts.ts'

const FILES = { 'a.txt': DOUBTFUL, 'clean.txt': `CANTO I\n\n${TERCET}`, 'edition.xml': EDITION }

it('counts what was left out and what is in doubt, and names the witnesses', () => {
  const { stdout, stderr } = terzina(['inspect', folderWith(FILES), '--format', 'json'])
  expect(JSON.parse(stdout)).toMatchObject([
    {
      note: '1 line in doubt; left out: 1 heading, 1 line of page furniture',
      leftOut: { heading: 1, speaker: 0, direction: 0, note: 0, call: 0, furniture: 1 },
      doubtful: 1,
    },
    { note: null, leftOut: { heading: 1 }, doubtful: 0, witnesses: [] },
    { witnesses: [{ id: 'Triv' }, { id: 'Urb', name: 'Urbinate <366>' }] },
  ])
  expect(stderr).toBe('')
})

it('lists the lines, each at its line of the file', () => {
  const twice = `${DOUBTFUL}\n${DOUBTFUL.replace('XXVI', 'XXVII').replace('12', '13')}`.replaceAll('\n', '\r\n')
  const cwd = folderWith({ ...FILES, 'b.txt': twice })
  const { stdout, stderr } = terzina(['inspect', '.', '--lines', '--cite'], { cwd })
  const rows = parse<Record<string, string>>(stdout, { columns: true })
  expect(rows.slice(0, 3)).toMatchObject([
    { document: 'a.txt', line: '1', kind: 'heading', reason: '', text: 'XXVI' },
    {
      line: '13',
      ref: '26, 9',
      kind: 'verse',
      doubt: 'oddVerse',
      reason: expect.stringContaining('unlike'),
      text: 'ahi lasso',
    },
    { line: '23', kind: 'furniture', text: "'- 12 -" },
  ])
  expect(stderr).toBe('')
  const listed = JSON.parse(terzina(['inspect', 'b.txt', '--lines', '--format', 'json'], { cwd }).stdout)
  expect(listed.at(-1).line).toBe(47)
  for (const { line, text } of listed) expect(twice.split('\r\n')[line - 1]).toBe(text)
  expect(JSON.parse(terzina(['inspect', 'a.txt', '--doubts', '--format', 'json'], { cwd }).stdout)).toHaveLength(1)
})

it.each([['scan'], ['syllables'], ['vocabulary', 'words']])('%s warns once of a file with a doubt', (...command) => {
  const { stderr, status } = terzina([...command, folderWith(FILES)])
  expect(stderr).toBe(
    'terzina: warning: a.txt: some lines may have been misread; "terzina inspect --doubts" lists them\n',
  )
  expect(status).toBe(0)
})
