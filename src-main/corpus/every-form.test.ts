import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { SyllableCounts } from '../../src-shared/syllables/counts.ts'
import type { Mode } from '../../src-shared/syllables/mode.ts'
import { Syllabifier } from '../../src-shared/syllables/syllabifier.ts'
import { message } from '../../src-shared/language/message.ts'
import type { Reading } from './reading.ts'
import { CANTO_FORMS } from './testing/canto-forms.ts'
import { CANTO, VERSES } from './testing/canto.ts'
import { readBytes, textsOf } from './testing/read-bytes.ts'

const syllabifier = new Syllabifier()

function countsOf({ document }: Reading, mode: Mode = 'auto') {
  const counts = new SyllableCounts()
  for (const section of document.sections) syllabifier.count(document.text, section, mode, counts)
  return Object.fromEntries(counts.toMap())
}

const plain = await readBytes('canto.txt', CANTO)

describe('one canto in every form', () => {
  it('is 136 verses of about eleven syllables', () => {
    expect(textsOf(plain, 'verse')).toEqual(VERSES)
    expect(Object.values(countsOf(plain)).reduce((sum, count) => sum + count) / 136).toBeCloseTo(11, 1)
  })

  it.each(CANTO_FORMS)('%s', async (_, name, content) => {
    const reading = await readBytes(name, content)
    const lines = reading.document.sections.flatMap((section) => section.lines)
    expect(textsOf(reading, 'prose')).toEqual([])
    expect(lines.filter((line) => line.kind === 'verse' && !line.continuesVerse)).toHaveLength(136)
    expect(reading.document.sections).toHaveLength(reading.passages?.length ?? 1)
    expect(reading).toMatchObject({ language: 'it', warnings: [] })
    expect(countsOf(reading)).toEqual(countsOf(plain))
    expect(countsOf(reading, 'word')).toEqual(countsOf(plain, 'word'))
  })
})

describe('the same words as prose', () => {
  const words = VERSES.join(' ').replace(/ ’/g, '\u00a0’')
  const wrapped = (width: number) => words.replace(new RegExp(`(.{1,${width}})(?: |$)`, 'g'), '$1\n')
  const broken = (sign: string) => wrapped(66).replace(/\n([a-z]+[aeiou])(?=[tvr][aeiou])/g, ` $1${sign}\n`)

  it.each([
    ...[36, 45, 60, 72, 100].map((width) => [`wrapped at ${width}`, wrapped(width)]),
    ['wrapped and double-spaced', wrapped(60).replaceAll('\n', '\r\n\r\n')],
    ['with words broken by -', broken('-')],
    ['with words broken by ¬', broken('¬')],
  ])('%s', async (_, content) => {
    const reading = await readBytes('prose.txt', content)
    expect(textsOf(reading, 'prose')).toEqual([content.trim()])
    expect(countsOf(reading)).toEqual(countsOf(await readBytes('prose.txt', words)))
  })
})

it('reads Ukrainian in Windows-1251, and warns that it is not Italian', async () => {
  const words =
    'Реве та стогне Дніпр широкий,\nСердитий вітер завива,\nДодолу верби гне високі,\nГорами хвилю підійма.\n'
  const reading = await readBytes('kobzar.txt', iconv.encode(words, 'windows-1251'))
  expect(reading).toMatchObject({ document: { text: words }, encoding: 'windows-1251', language: 'uk' })
  expect(reading.warnings).toEqual([
    { about: 'language', message: message('otherLanguage', { language: message('language:uk') }) },
  ])
})
