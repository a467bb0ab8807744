import { expect, it } from 'vitest'
import { DISPUTED, KNOWN_WORKS, workBy } from './authorship-texts.ts'
import { folderWith, TERCET, terzina } from './command-line.ts'

const [DANTE, PASCOLI] = ['Dante Alighieri', 'Giovanni Pascoli']
const jsonLines = (rows: object[]) => rows.map((row) => `${JSON.stringify(row)}\n`).join('')

function attribute(files: Record<string, string>, ...words: string[]) {
  const command = ['attribute', ...words, '--as', 'verse', '--format', 'json']
  const { status, stdout, stderr } = terzina(command, { cwd: folderWith(files) })
  return { status, stderr, rows: status === 0 ? JSON.parse(stdout) : [] }
}

it("ranks the candidates for each of a table's rows, whatever its spelling", () => {
  const plain = workBy('dante', 200, 7)
  const old = plain
    .toLowerCase()
    .replace(/[,.;:!?«»]/g, '')
    .replaceAll(' e ', ' et ')
    .replaceAll('ancor', 'anchor')
  const unknown = Object.entries({ plain, old, later: workBy('pascoli', 120, 8), tercet: TERCET })
  const known = Object.entries(KNOWN_WORKS).map(([id, text]) => ({ id, label: id.split(' - ')[0], text }))
  const files = { 'u.jsonl': jsonLines(unknown.map(([id, text]) => ({ id, text }))), 'k.jsonl': jsonLines(known) }
  const { rows, stderr } = attribute(files, 'u.jsonl', '--candidates', 'k.jsonl', '--by', 'label')
  expect(rows).toHaveLength(8)
  expect(rows.filter(({ rank }) => rank === 1)).toMatchObject([
    { unknown: 'plain', candidate: DANTE, verses: 200, verdict: 'likely' },
    { unknown: 'old', candidate: DANTE, score: expect.closeTo(rows[0].score, 1) },
    { unknown: 'later', candidate: PASCOLI, verdict: 'likely' },
    { unknown: 'tercet', verses: 3, verdict: 'too short' },
  ])
  expect(stderr).toContain('tercet is too short to attribute')
  expect(stderr).toMatch(/of 4 samples .* 4 go to the right one/)
})

it('never judges a text by itself', () => {
  const { rows, stderr } = attribute(KNOWN_WORKS, `./${DANTE} - Primo.txt`, '--candidates', '.', '--table', 'accuracy')
  expect(stderr).toContain('is also among the candidates')
  expect(rows.map(({ work, right }) => [work, right])).toEqual([
    ['Secondo', null],
    ['Quarto', 1],
    ['Terzo', 1],
  ])
})

it('takes the anonymous text of a folder as the unknown one, and finds where its hand changes', () => {
  const files = { ...KNOWN_WORKS, 'disputed.txt': DISPUTED }
  const { rows } = attribute(files, '.', '--table', 'rolling', '--method', 'burrows')
  const firsts = rows.filter(({ rank }) => rank === 1)
  expect(firsts.map(({ from }) => from)).toEqual([1, 51, 101, 151, 201, 251])
  expect([firsts[0], firsts[5]]).toMatchObject([{ candidate: DANTE }, { candidate: PASCOLI, to: 450 }])
})

it('refuses a single candidate, and a field that there is not', () => {
  const files = { [`${DANTE} - Primo.txt`]: TERCET, 'disputed.txt': TERCET }
  expect(attribute(files, '.')).toMatchObject({ status: 1, stderr: expect.stringContaining('two candidates or more') })
  expect(attribute(files, '.', '--by', 'hand')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no field'),
  })
})
