import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { scratchFolder } from '../src-main/app/testing/desk.ts'
import { terzina } from './command-line.ts'
import { ECHO_TEXTS } from './echo-texts.ts'

function written(more: Record<string, string> = {}) {
  const folder = join(scratchFolder(), 'poets')
  mkdirSync(folder)
  const files = Object.entries({ ...ECHO_TEXTS, ...more }).map(([name, text]) => {
    writeFileSync(join(folder, name), text)
    return join(folder, name)
  })
  return { folder, files }
}

const rows = (...words: string[]) => JSON.parse(terzina(['echoes', ...words, '--format', 'json']).stdout)

it('prints each echo with its source, the best first', () => {
  const [first, second, third] = written().files
  const found = rows(second, '--against', third, '--against', first)
  expect(found).toMatchObject([
    {
      ref: '2',
      text: 'e stride il gufo tra i cipressi antichi,',
      source_author: 'Anna Prima',
      source_ref: '2',
      source: 'e stride il gufo tra i cipressi neri;',
      shared: ['stride', 'gufo', 'cipressi'],
    },
    { source_work: 'Arature' },
  ])
  expect(found[0].score).toBeGreaterThan(found[1].score)
  expect(rows(second, '--against', third, '--against', first, '--top', '1')).toEqual(found.slice(0, 1))
})

it('chooses the echoes by --where and the sources by --against-where', () => {
  const { folder } = written()
  const chosen = [folder, '--against', folder, '--where', 'work=Arature']
  expect(rows(...chosen)).toHaveLength(3)
  expect(rows(...chosen, '--against-where', 'century=16')).toMatchObject([{ work: 'Arature', source_work: 'Veglie' }])
  expect(terzina(['echoes', folder, '--against-where', 'epoch=16']).stderr).toContain('there is no field "epoch"')
})

it('says that prose is not searched, and bears verses that it cannot scan', () => {
  const greek = 'μῆνιν ἄειδε θεὰ Πηληϊάδεω Ἀχιλῆος\n'
  const { files } = written({
    'prose.txt': 'Era la selva oscura, e stride il gufo tra i cipressi del colle senza la luce delle stelle. '.repeat(
      6,
    ),
    'one.txt': ECHO_TEXTS['Anna Prima - Notturni (1350).txt'] + greek,
    'other.txt': ECHO_TEXTS['Giovanni Terzo - Arature (1850).txt'] + greek,
  })
  const { status, stderr } = terzina(['echoes', files[1], '--against', files[3]])
  expect([status, stderr]).toEqual([0, expect.stringContaining('the sources hold no verse')])
  expect(rows(files[4], '--against', files[5])[0]).toMatchObject({ text: greek.trim(), same_rhythm: false })
})
