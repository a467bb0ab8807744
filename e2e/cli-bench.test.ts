import { expect, it, onTestFinished, vi } from 'vitest'
import { folderWith, SAMPLE, terzina } from './command-line.ts'

it('times each case, and finds that the engines agree', () => {
  const words = ['bench', 'syllables', SAMPLE, '--workers', '2', '--sizes', '1,3', '--repeats', '1', '--format', 'json']
  const { status, stdout, stderr } = terzina(words)
  expect(status, stderr).toBe(0)
  expect(stderr).toContain('every trial gave the same result')
  const { cases, agree } = JSON.parse(stdout)
  expect(agree).toBe(true)
  expect(cases.map(({ engine, size }) => `${engine} ${size}`)).toEqual([
    'sequential 1',
    'parallel 1',
    'sequential 3',
    'parallel 3',
  ])
  expect(cases[2].bytes).toBe(3 * cases[0].bytes)
  expect(cases[2].trials[0].digest).not.toBe(cases[0].trials[0].digest)
})

it('shows how many cosines each join spares', () => {
  const choices = ['--engines', 'sequential', '--joins', 'naive,prefix,once', '--thresholds', '0.3', '--repeats', '1']
  const { status, stdout } = terzina(['bench', 'similar', SAMPLE, ...choices])
  expect(status).toBe(0)
  const [naive, prefix, once] = stdout
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => Number(row.split(',').at(-1)))
  expect(naive).toBeGreaterThan(prefix)
  expect(prefix).toBeGreaterThan(once)
})

it.each([
  [['bench', 'scan', SAMPLE, '--sizes', '21'], 'from 1 to 20'],
  [['bench', 'scan', '-'], 'not a pipe'],
  [['bench', 'scan', SAMPLE, '--engines', 'spark-min-communication'], 'syllables alone'],
  [['syllables', SAMPLE, '--master', 'local[1]'], '--master is for --engine spark'],
  [['syllables', SAMPLE, '--strategy', 'min-communication'], '--strategy is for --engine spark'],
])('refuses %j', (words, message) => {
  expect(terzina(words, { input: '' })).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
})

it.skipIf(process.platform === 'win32')('says what to install when Spark and Java are missing', () => {
  const empty = folderWith({})
  vi.stubEnv('SPARK_HOME', empty).stubEnv('JAVA_HOME', empty)
  onTestFinished(() => void vi.unstubAllEnvs())
  const { status, stdout, stderr } = terzina(['syllables', SAMPLE, '--engine', 'spark'])
  expect([status, stdout]).toEqual([1, ''])
  expect(stderr).toMatch(/npm run setup:spark.*Java 17/)
})
