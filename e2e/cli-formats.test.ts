import { extname } from 'node:path'
import { expect, it } from 'vitest'
import { FORMATS as FORMS } from '../src-main/corpus/testing/canto-formats.ts'
import { CANTO, VERSES } from '../src-main/corpus/testing/canto.ts'
import { FORMATS } from '../src-shared/text/formats.ts'
import { folderWith, records, terzina } from './command-line.ts'

const FILES = Object.fromEntries([
  ['plain.txt', CANTO],
  ...FORMS.map(([, name, content], index) => [`form${index}${extname(name)}`, content]),
])

it('has a file of every format, and knows it', () => {
  const { stdout } = terzina(['inspect', '.', '--format', 'json'], { cwd: folderWith(FILES) })
  const formats = new Set(Array.from(stdout.matchAll(/"format": ?"(\w+)"/g), ([, format]) => format))
  expect([...formats].sort()).toEqual([...FORMATS].sort())
})

it.each(['sequential', 'parallel'])('scans the same verses in every format, with the %s engine', (engine) => {
  const { status, stdout } = terzina(['scan', '.', '--format', 'jsonl', '--engine', engine], { cwd: folderWith(FILES) })
  expect(status).toBe(0)
  const letters = (verse: string): string => verse.replace(/\P{L}/gu, '')
  const verses = records(stdout)
  for (const name of Object.keys(FILES)) {
    const own = verses.filter((verse) => verse.document.endsWith(name)).map(({ text }) => letters(text))
    expect(own, name).toEqual(VERSES.map(letters))
  }
})
