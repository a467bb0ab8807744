import { expect, it } from 'vitest'
import { correctionSchema } from './correction-schema.ts'
import { formName } from './form-name.ts'
import { lemmaAnchors, LemmaRulings } from './lemma-rulings.ts'

it.each([
  ["se'", "se'"],
  ["'l", "'l"],
  ["dell'", "dell'"],
  ["perche'", 'perchè'],
  ['perché', 'perchè'],
  ['jeri', 'ieri'],
  ['світ', ''],
])('names the form %s as %s', (key, name) => expect(formName(key)).toBe(name))

it('corrects a shortened form everywhere, and leaves its twin without the apostrophe alone', () => {
  const text = 'se tu se’ qui, se’ mio'
  const section = { title: null, lines: [{ kind: 'verse' as const, start: 0, end: text.length, opensBlock: true }] }
  const { everywhere } = lemmaAnchors(text, section, 6)!
  const correction = correctionSchema.parse({ ...everywhere, action: 'lemma', lemma: 'essere' })
  expect([...new LemmaRulings([correction]).in(text, section).keys()]).toEqual([9, 18])
})
