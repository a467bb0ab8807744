import { expect, it } from 'vitest'
import { Syllabifier } from '../../src-shared/syllables/syllabifier.ts'
import { layOut } from '../../src-shared/text/layout/lay-out.ts'
import { countList, SyllableList } from './count-on-driver.ts'

it('lists every syllable of a text that is long enough to be counted by pieces', () => {
  const { text, sections } = layOut(`${'La selva e ’l mare. '.repeat(100)}\n\n`.repeat(1000), { kind: 'prose' })
  const [syllabifier, list] = [new Syllabifier(), new SyllableList()]
  for (const section of sections) syllabifier.count(text, section, 'word', list)
  expect(countList(list.text)).toEqual(new Map('la sel va el ma re'.split(' ').map((syllable) => [syllable, 100_000])))
})
