import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { needSharedData, sharedData } from '../../build/shared-data.ts'
import { reportLayout } from '../../src-shared/text/layout/left-out.ts'
import { lettersOf } from '../../src-shared/text/layout/rows.ts'
import { groupVerses } from '../../src-shared/verse/verse-reader.ts'
import { BOOK_FORMS } from './testing/book-forms.ts'
import { cantosOf, SMALL_POEM, type Canto } from './testing/book.ts'
import { readBytes } from './testing/read-bytes.ts'

const wordsOf = (verse: string): string => lettersOf(verse) + verse.replace(/\D/g, '')

/** The verses of each section. */
async function read(name: string, content: string | Uint8Array): Promise<string[][]> {
  const { text, sections } = (await readBytes(name, content, { partSize: 2 ** 22 })).document
  return sections.map((section) =>
    groupVerses(section, ({ kind }) => kind === 'verse').map((parts) =>
      wordsOf(parts.map((part) => text.slice(section.lines[part].start, section.lines[part].end)).join(' ')),
    ),
  )
}

const versesOf = (cantos: readonly Canto[]): string[][] => cantos.map(({ stanzas }) => stanzas.flat().map(wordsOf))

it.for(['inferno', 'purgatorio', 'paradiso'])('doubts no line of a clean %s', async (name, test) => {
  needSharedData(test)
  const { document } = await readBytes('poem.txt', readFileSync(sharedData('commedia', `${name}.txt`)))
  expect(document.sections.flatMap((section) => reportLayout(section).doubtful)).toEqual([])
})

describe.each(BOOK_FORMS)('a whole book: %s', (_, name, write) => {
  it('gives its verses and its cantos, and nothing else', async () => {
    expect(await read(name, write(SMALL_POEM))).toEqual(versesOf(SMALL_POEM))
  })

  it('gives the Commedia’s 14,233 verses in 100 cantos', async (test) => {
    needSharedData(test)
    const commedia = ['Inferno', 'Purgatorio', 'Paradiso'].flatMap((cantica) =>
      cantosOf(cantica, readFileSync(sharedData('commedia', `${cantica.toLowerCase()}.txt`), 'utf8')),
    )
    const cantos = await read(name, write(commedia))
    expect([cantos.flat().length, cantos.length]).toEqual([14_233, 100])
    expect(cantos).toEqual(versesOf(commedia))
  })
})
