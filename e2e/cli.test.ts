import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { folderWith, LAUNCHER, NODE, SAMPLE, TERCET, terzina } from './command-line.ts'

it('syllabifies standard input', () => {
  expect(terzina(['syllabify', '-'], { input: TERCET })).toEqual({
    status: 0,
    stderr: '',
    stdout:
      'Nel# mez#zo# del# cam#min# di# no#stra# vi#ta#\nmi# ri#tro#vai# per# u#na# sel#va o#scu#ra#,\n' +
      'ché# la# di#rit#ta# via# e#ra# smar#ri#ta.\n',
  })
})

it('takes a mode and a separator, and escapes the separator in the text', () => {
  const { stdout } = terzina(['syllabify', '-', '--mode', 'word', '--separator', '|'], {
    input: 'paura | selva oscura',
  })
  expect(stdout).toBe('pa|u|ra| \\| sel|va| o|scu|ra')
})

it('counts syllables, for Italian Excel too, and gives their statistics', () => {
  const run = (...words: string[]) => terzina([...words, '-', '--mode', 'word'], { input: 'La lana là' }).stdout
  expect(run('syllables')).toBe('syllable,count,frequency,rank\nla,3,0.75,1\nna,1,0.25,2\n')
  expect(run('syllables', '--excel')).toBe('\uFEFFsyllable;count;frequency;rank\r\nla;3;0,75;1\r\nna;1;0,25;2\r\n')
  expect(JSON.parse(run('stats', '--format', 'json'))).toMatchObject({
    total: 4,
    distinct: 2,
    mostFrequent: { syllable: 'la' },
  })
})

it.each(['syllabify', 'syllables', 'scan'])('%s gives the same bytes on both engines', (command) => {
  const sequential = terzina([command, SAMPLE, '--engine', 'sequential'])
  expect(sequential.stdout.length).toBeGreaterThan(5000)
  expect(terzina([command, SAMPLE, '--engine', 'parallel', '--workers', '2'])).toEqual(sequential)
})

it('names a file that cannot be read, does the rest, and exits 1', () => {
  const cwd = folderWith({ 'a.txt': TERCET, 'b.docx': 'not a container' })
  const { status, stdout, stderr } = terzina(['syllables', 'missing.txt', 'b.docx', 'a.txt'], { cwd })
  expect(status).toBe(1)
  expect(stderr).toMatch(/missing\.txt: there is no such file/)
  expect(stderr).toMatch(/b\.docx: /)
  expect(stdout).toBe(terzina(['syllables', 'a.txt'], { cwd }).stdout)
  expect(terzina(['inspect', '.'], { cwd }).stdout).toMatch(/\na\.txt,read,text,utf-8,.*\nb\.docx,failed,/)
})

it.each([
  [[]],
  [['recite']],
  [['scan']],
  [['scan', '-', '-']],
  [['scan', '-', '--format', 'pdf']],
  [['scan', '-', '--excel']],
  [['stats', '-', '--workers', '0']],
  [['syllabify', '-', '--separator', '']],
])('exits 2 on wrong use: %j', (words) => {
  expect(terzina(words, { input: '' })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('terzina'),
  })
})

it('explains itself', () => {
  expect(terzina(['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/syllabify[^]*scan[^]*Examples/),
  })
  expect(terzina(['scan', '--help']).stdout).toContain('--corrections')
})

it('writes --output whole or not at all, and never over an input', () => {
  const cwd = folderWith({ 'a.txt': TERCET, 'out.csv': 'older' })
  const content = (name: string) => readFileSync(join(cwd, name), 'utf8')
  expect(terzina(['syllabify', 'a.txt', '-o', 'a.txt'], { cwd }).status).toBe(2)
  expect(terzina(['syllables', 'missing.txt', '-o', 'out.csv'], { cwd }).status).toBe(1)
  expect(terzina(['syllables', 'a.txt', '-o', 'no/out.csv'], { cwd }).stderr).toMatch(
    /no\/out\.csv: its folder does not exist/,
  )
  expect([content('a.txt'), content('out.csv')]).toEqual([TERCET, 'older'])
  expect(terzina(['syllables', 'a.txt', '-o', 'out.csv'], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' })
  expect(content('out.csv')).toMatch(/^syllable,count/)
  expect(readdirSync(cwd)).toEqual(['a.txt', 'out.csv'])
})

it('takes a closed pipe for no error', async () => {
  const cwd = folderWith({ 'long.txt': TERCET.repeat(30_000) })
  const child = spawn(NODE, [LAUNCHER, 'syllabify', 'long.txt', '--mode', 'rules'], { cwd })
  let stderr = ''
  child.stderr.on('data', (data) => (stderr += data))
  child.stdout.once('data', () => child.stdout.destroy())
  expect([(await once(child, 'close'))[0], stderr]).toEqual([0, ''])
})
