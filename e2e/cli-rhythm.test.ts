import { expect, it } from 'vitest'
import { folderWith, records, terzina } from './command-line.ts'
import { BOOKS } from './rhythm-texts.ts'

function shelf() {
  const cwd = folderWith(BOOKS)
  const run = (...words) => terzina(words, { cwd })
  return { run, json: (...words) => JSON.parse(run(...words, '--format', 'json').stdout) }
}

const has = (stresses, row) => row.split(' ').every((at) => stresses.includes(Number(at)))

/** How often a record counts in a row. */
const PLAIN = {
  position: ({ stresses }, row) => stresses.includes(row),
  pattern: ({ stresses }, row) => stresses.join(' ') === row,
  adjacent: ({ stresses }, row) =>
    row === 'any' ? stresses.some((at) => stresses.includes(at + 1)) : has(stresses, row),
  stresses: ({ stresses }, row) => stresses.length === row,
  density: ({ stresses }) => stresses.length,
  figure: ({ figures }, row) => figures.filter(({ name }) => name === row).length,
  enjambement: ({ enjambement }, row) => enjambement !== null && [enjambement.strength, 'any'].includes(row),
  ending: ({ ending }, row) => ending === row,
}

it("prints tables that are what scan's records add up to", { timeout: 300_000 }, () => {
  const { run, json } = shelf()
  const italian = records(run('scan', '.').stdout).filter(
    ({ author, ref }) => !(author === 'Ugo Tardo' && /^(6|VI)\b/.test(ref)),
  )
  const asked = [...Object.keys(PLAIN).map((table) => [table, 'endecasillabo']), ['position', 'settenario']]
  for (const [table, metre] of asked) {
    const rows = json('metre', '.', '--by', 'author', '--table', table, '--metre', metre)
    expect(rows.length, table).toBeGreaterThan(2)
    for (const row of rows) {
      const own = italian.filter((one) => one.author === row.group && one.metreName === metre && !one.irregular)
      const count = own.reduce((sum, one) => sum + Number(PLAIN[table](one, row[table])), 0)
      const poems = new Set(own.map(({ place }) => place[0].n)).size
      expect([row.verses ?? row.count, row.total, row.poems], `${table} ${row[table]}`).toEqual([
        count,
        own.length,
        poems,
      ])
      expect(row.percent ?? 100 * row.mean).toBeCloseTo((100 * count) / own.length, 9)
      if (metre === 'endecasillabo' && ['position', 'density'].includes(table))
        expect(row.error !== null && row.worst >= row.error).toBe(true)
      if (poems === 1) expect([row.low, row.high]).toEqual([null, null])
      else expect(row.low <= (row.percent ?? row.mean) && (row.percent ?? row.mean) <= row.high).toBe(true)
    }
  }
})

it('says what it leaves out, and tests two groups unasked and more against one', { timeout: 120_000 }, () => {
  const { run, json } = shelf()
  const { stdout, stderr } = run('metre', 'a.xml', 'b.xml', '--by', 'century', '--format', 'json')
  expect(stderr).toContain('Verses left out as not Italian: 4. Works that hold them: 1. Rime nuove (4)')
  expect(stderr).toMatch(/fewer than 10 poems.*: 14; 16/)
  const [early, late] = JSON.parse(stdout).filter(({ position }) => position === 6)
  expect(early).toMatchObject({ group: '14', foreign: 0, versus: null, p: null })
  expect(late).toMatchObject({ group: '16', foreign: 4, versus: '14', difference: late.percent - early.percent })
  expect(late.p > 0 && late.q >= late.p).toBe(true)

  const three = json('metre', '.', '--by', 'author', '--versus', 'antico').filter(({ position }) => position === 6)
  expect(three).toMatchObject([
    { group: 'Ugo Tardo', versus: 'Lapo Antico', p: late.p, low: late.low },
    { group: 'Lapo Antico', versus: null },
    { group: 'Cino Solo', versus: 'Lapo Antico', difference: expect.any(Number), p: null },
  ])
  expect(run('metre', '.', '--by', 'author', '--versus', 'Tasso')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('Ugo Tardo; Lapo Antico; Cino Solo'),
  })
})

it('lists poems by scheme, with who else used it and who first', { timeout: 120_000 }, () => {
  const { json } = shelf()
  const sonnets = json('repertory', '.', '--scheme', 'ABBAABBA')
  expect(sonnets.map(({ author }) => author)).toEqual(['Lapo Antico', 'Cino Solo', 'Ugo Tardo'])
  expect(sonnets[2]).toMatchObject({
    ...{ scheme: 'ABBA ABBA CDE CDE', poems: 3, authors: 3 },
    ...{ others: ['Lapo Antico', 'Cino Solo'], first: ['Lapo Antico'], firstDate: '1310' },
  })
  expect(json('repertory', 'c.xml', '--against', '.')).toEqual([sonnets[1]])
})
