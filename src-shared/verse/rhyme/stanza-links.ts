// How a stanza is tied to the one before, by the names of the troubadours' Leys d'amors.
import type { ScannedVerse } from '../poem.ts'
import { wordClassOf } from '../word-classes.ts'
import { soundOf } from './sound.ts'

export const STANZA_LINKS = ['capfinidas', 'capcaudadas', 'unissonans'] as const
export type StanzaLink = (typeof STANZA_LINKS)[number]

type Verses = readonly ScannedVerse[]

const rhyme = (a: ScannedVerse, b: ScannedVerse): boolean =>
  a.rhymeKey !== '' && soundOf(a.rhymeKey).sicilian === soundOf(b.rhymeKey).sicilian

const TESTS: Readonly<Record<StanzaLink, (before: Verses, stanza: Verses) => boolean>> = {
  capfinidas(before, [first]) {
    const last = stemsOf(before[before.length - 1])
    return stemsOf(first).some((stem) => last.some((other) => areAkin(stem, other)))
  },
  capcaudadas: (before, [first]) => rhyme(before[before.length - 1], first),
  unissonans: (before, stanza) =>
    before.length === stanza.length &&
    stanza.filter((verse, at) => rhyme(verse, before[at])).length >= 0.85 * stanza.length,
}

/** Of its full words, without their last vowels. */
function stemsOf({ words }: ScannedVerse): string[] {
  return words
    .filter(({ letters }) => letters.length > 3 && wordClassOf(letters) === null)
    .map(({ letters }) => letters.replace(/[aeiou]+$/, ''))
    .filter((stem) => stem.length > 2)
}

/** The word may come back in another shape: `splendore` and `splende`, `pietanza` and `pietoso`. */
function areAkin(a: string, b: string): boolean {
  let shared = 0
  while (shared < a.length && a[shared] === b[shared]) shared++
  return a === b || shared >= 5 || (shared === 4 && Math.min(a.length, b.length) === 4)
}

/** These have no stanzas, or chain them by their very rule. */
const UNLINKED: readonly (string | null)[] = [
  'terza rima',
  'sonnet',
  'madrigal',
  'couplets',
  'elegiac couplets',
  'aria',
  null,
]

interface Junction {
  /** The later stanza's number. */
  stanza: number
  links: StanzaLink[]
  /** The two have one length, so neither is a ripresa or a congedo. */
  isRegular: boolean
}

/** One for each stanza that follows another of its poem. */
function junctionsOf(verses: Verses): Junction[] {
  const junctions: Junction[] = []
  let before: Verses = []
  for (let start = 0, end = 0; start < verses.length; start = end) {
    const { stanza: number, poem, form, structure } = verses[start]
    while (end < verses.length && verses[end].stanza === number) end++
    const stanza = structure === null || UNLINKED.includes(form) ? [] : verses.slice(start, end)
    const last = before.at(-1)
    if (stanza.length > 0 && last?.poem === poem && last.form === form && last.line + 1 === stanza[0].line) {
      const links = STANZA_LINKS.filter((link) => TESTS[link](before, stanza))
      junctions.push({ stanza: number, links, isRegular: before.length === stanza.length })
    }
    before = stanza
  }
  return junctions
}

/** By the number of each stanza that is tied to the one before. */
export function linksByStanza(verses: Verses): Record<number, StanzaLink[]> {
  return Object.fromEntries(
    junctionsOf(verses).flatMap(({ stanza, links }) => (links.length > 0 ? [[stanza, links]] : [])),
  )
}

/** A link is the poem's when it ties at least two stanzas in three. One word that comes back once is chance. */
export function linksOfPoem(verses: Verses): StanzaLink[] {
  const junctions = junctionsOf(verses).filter(({ isRegular }) => isRegular)
  return STANZA_LINKS.filter((link) => {
    const count = junctions.filter(({ links }) => links.includes(link)).length
    return count >= Math.max(link === 'unissonans' ? 1 : 2, (2 * junctions.length) / 3)
  })
}
