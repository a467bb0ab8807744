import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { folderWith, TERCET, terzina } from './command-line.ts'

const LIST = 'there 50\nthese 30\nwhere 20\nthink 10\n'
const SCAN = TERCET.replace('Nel mezzo', 'Ncl rnezzo').replace('smarrita.', 'smarrlta, zzqqxxkkww')
const spell = (cwd: string, words: string, input?: string) => terzina(['spell', ...words.split(' ')], { cwd, input })

it('suggests the best word, the closest or all, for arguments or standard input', () => {
  const cwd = folderWith({ 'list.txt': LIST })
  const rows = (words: string, input?: string) =>
    spell(cwd, `suggest --dictionary list.txt ${words}`, input).stdout.split('\n').slice(0, -1)
  expect(rows('Thinkl zzffttt')).toEqual(['word,suggestion,distance,count', 'Thinkl,Think,1,10', 'zzffttt,,,'])
  expect(rows('--closest', 'thexe\r\n\n').slice(1)).toEqual(['thexe,there,1,50', 'thexe,these,1,30'])
  expect(rows('there --all --distance 1').slice(1)).toEqual([
    'there,there,0,50',
    'there,these,1,30',
    'there,where,1,20',
  ])
  expect(JSON.parse(rows('zzffttt --format json').join(''))).toEqual([
    { word: 'zzffttt', suggestion: null, distance: null, count: null },
  ])
})

it('reports a text with the built-in dictionary, and totals it', () => {
  const cwd = folderWith({ 'scan.txt': TERCET.replace('mezzo', 'rnezzo').replace('smarrita', 'smarrlta') })
  expect(spell(cwd, 'check scan.txt')).toEqual({
    status: 0,
    stdout: `document,line,column,word,suggestion,distance,reason,section,verse
scan.txt,1,5,rnezzo,mezzo,2,metre,,1
scan.txt,3,24,smarrlta,smarrita,1,metre and rhyme,,3
`,
    stderr: 'terzina: words checked: 19, likely errors: 2, unknown words: 0\n',
  })
})

it('combines a folder and a list, with the same bytes on every engine', () => {
  const cwd = folderWith({ 'scan.txt': SCAN, 'poet/a.txt': TERCET.replace('Nel', ''), 'mine.txt': 'nel\n' })
  const check = (engine: string) =>
    spell(cwd, `check scan.txt --dictionary poet --dictionary mine.txt --format json --engine ${engine}`).stdout
  const { findings, totals } = JSON.parse(check('sequential'))
  expect(findings.map(({ suggestion }: { suggestion: string }) => suggestion)).toEqual([
    'Nel',
    'mezzo',
    'smarrita',
    null,
  ])
  expect(totals).toEqual({ checked: 20, errors: 3, unknown: 1 })
  expect(check('parallel')).toBe(check('sequential'))
})

it('writes corrected copies from the table that it printed, and never over a source', () => {
  const scan = TERCET.replace('mezzo', 'rnezzo')
  const cwd = folderWith({ 'in/a.txt': scan, 'in/sub/b.txt': scan, 'in/c.txt': TERCET, 'words.txt': TERCET })
  spell(cwd, 'check in --dictionary words.txt --excel -o found.csv')
  expect(spell(cwd, 'apply in --changes found.csv --to out --engine parallel')).toEqual({
    status: 0,
    stdout: 'document,changes,misplaced\na.txt,1,0\nc.txt,0,0\nsub/b.txt,1,0\n',
    stderr: '',
  })
  for (const name of ['a.txt', 'sub/b.txt', 'c.txt']) expect(readFileSync(join(cwd, 'out', name), 'utf8')).toBe(TERCET)
  expect(spell(cwd, 'apply in --changes found.csv --to some --where work=b').stdout).toMatch(
    /misplaced\nsub.b.txt,1,0\n$/,
  )
  expect(spell(cwd, 'apply in --changes found.csv --to in').status).toBe(2)
  expect(readFileSync(join(cwd, 'in/a.txt'), 'utf8')).toBe(scan)
  expect(spell(cwd, 'apply out --changes found.csv --to again')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('a.txt: "rnezzo" is not at line 1, column 5'),
  })
  expect(spell(cwd, 'apply in --changes words.txt --to out').stderr).toContain('words.txt: it has no column "document"')
})

it('says what is wrong with a dictionary or a flag, and writes over no dictionary', () => {
  const cwd = folderWith({ 'scan.txt': SCAN, 'list.txt': `${LIST}two words 3\n`, 'empty.txt': '' })
  const outcome = (words: string, status: number, message: string) =>
    expect(spell(cwd, words)).toMatchObject({ status, stderr: expect.stringContaining(message) })
  outcome('suggest a --dictionary none.txt', 1, 'none.txt')
  outcome('suggest a --dictionary empty.txt', 1, 'empty.txt: there are no words')
  outcome('suggest a --dictionary list.txt', 0, 'list.txt: skipped line 5')
  outcome('suggest a --distance x', 2, 'whole number')
  outcome('suggest a --all --closest', 2, '--closest')
  outcome('check scan.txt --dictionary list.txt --output list.txt', 2, 'one of the files being read')
  expect(readFileSync(join(cwd, 'list.txt'), 'utf8')).toContain(LIST)
})
