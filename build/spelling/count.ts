// From the texts and a list of modern forms to the built-in dictionary's counts.
import { RAREST_PAIR } from '../../src-shared/analyses/spelling/company.ts'
import { countRuns } from '../../src-shared/analyses/spelling/letters.ts'
import type { Source } from './sources.ts'

type Counts = Map<string, number>

export interface Counted {
  words: Counts
  pairs: Counts
  pairedWords: number
  runs: Counts
  /** Common words that later writers hardly use. */
  early: string[]
}

/** Counts are per so many words, of which the edited texts have this share. */
const SCALE = 10_000_000
const EDITED_SHARE = 0.75
/** A work with fewer modern forms among its longer words is in Latin, French or a dialect. */
const LEAST_MODERN = 0.6
/** A form is a slip for another that is so many times commoner. */
const SLIP_RATIO = 5
/** How many words tell an early text, and how much commoner each must be in those. */
const EARLY = { words: 400, ratio: 10 }
const ITALIAN_LETTERS = /^[a-zàèéìòù' ]+$/
const ACCENTED: Readonly<Record<string, string>> = { a: 'à', e: 'èé', i: 'ì', o: 'ò', u: 'ù' }

function add(counts: Counts, key: string, count: number): void {
  counts.set(key, (counts.get(key) ?? 0) + count)
}

function isItalian({ lines }: Source, modern: ReadonlySet<string>): boolean {
  const longer = lines.flat().filter((form) => form.length > 4 && !form.includes("'"))
  return longer.filter((form) => modern.has(form)).length >= LEAST_MODERN * longer.length
}

export async function count(sources: AsyncIterable<Source>, modern: ReadonlySet<string>): Promise<Counted> {
  const authors = new Map<string, { isEdited: boolean; counts: Counts; total: number }>()
  const pairs: Counts = new Map()
  let pairedWords = 0
  const [early, late]: Counts[] = [new Map(), new Map()]
  for await (const source of sources) {
    if (!isItalian(source, modern)) continue
    const author = authors.get(source.author) ?? { isEdited: source.isEdited, counts: new Map(), total: 0 }
    authors.set(source.author, author)
    for (const line of source.lines) {
      author.total += line.length
      pairedWords += line.length
      for (const [at, form] of line.entries()) {
        if (form === '') continue
        add(author.counts, form, 1)
        add(source.isEarly ? early : late, form, 1)
        if (line[at - 1]) add(pairs, `${line[at - 1]} ${form}`, 1)
      }
    }
  }

  const [shares, witnesses]: Counts[] = [new Map(), new Map()]
  for (const isEdited of [true, false]) {
    const own = [...authors.values()].filter((author) => author.isEdited === isEdited)
    // A prolific author counts for more than another, but not in proportion.
    const weightOf = (total: number): number => total ** 0.75
    const scale = (isEdited ? EDITED_SHARE : 1 - EDITED_SHARE) / own.reduce((sum, one) => sum + weightOf(one.total), 0)
    for (const { counts, total } of own) {
      for (const [form, times] of counts) {
        add(shares, form, (scale * weightOf(total) * times) / total)
        // It takes two of the books with misprints to vouch for a word.
        add(witnesses, form, isEdited ? 2 : 1)
      }
    }
  }

  /** Early printings have no apostrophe: "lacqua", "dargento". */
  function lacksApostrophe(form: string): boolean {
    const share = (cut: number): number => (pairs.get(`${form.slice(0, cut)}' ${form.slice(cut)}`) ?? 0) / pairedWords
    return [1, 2, 3, 4, 5, 6].some((cut) => share(cut) > SLIP_RATIO * (shares.get(form) ?? 0))
  }

  /** Short scraps are abbreviations and misprints, and each would hide a common misreading. */
  function isWord(form: string): boolean {
    const letters = form.replaceAll("'", '')
    const seen = witnesses.get(form) ?? 0
    if (!ITALIAN_LETTERS.test(form) || letters === '' || form.includes(' ')) return false
    if (letters !== form) return seen >= (letters.length <= 2 ? 8 : 2)
    if (!/[aeiouàèéìòù]/.test(form)) return false
    // The first Furioso, like many a typist, leaves out accents: "piu", "perche".
    const accented = [...(ACCENTED[form.at(-1)!] ?? '')].map((vowel) => shares.get(form.slice(0, -1) + vowel) ?? 0)
    if (!modern.has(form) && Math.max(0, ...accented) > SLIP_RATIO * (shares.get(form) ?? 0)) return false
    if (!modern.has(form) && form.length > 4 && lacksApostrophe(form)) return false
    if (form.length <= 3) return seen >= (modern.has(form) ? 4 : form.length === 3 ? 10 : 30)
    return modern.has(form) || seen >= 2
  }

  const words: Counts = new Map()
  for (const form of [...modern, ...shares.keys()].filter(isWord)) {
    // A form that one author alone uses is that author's habit, and is rarer in the next than its count would say.
    const seen = witnesses.get(form) ?? 0
    words.set(form, 1 + Math.round((shares.get(form) ?? 0) * SCALE * (seen / (seen + 4))))
  }
  const areWords = (pair: string): boolean => pair.split(' ').every((form) => words.has(form))
  const totalOf = (counts: Counts): number => [...counts.values()].reduce((sum, times) => sum + times, 0)
  const ratio = (EARLY.ratio * totalOf(early)) / totalOf(late)
  const archaic = [...early].filter(([form, times]) => words.has(form) && times > ratio * (late.get(form) ?? 0))
  return {
    early: archaic
      .sort((a, b) => b[1] - a[1])
      .slice(0, EARLY.words)
      .map(([form]) => form),
    words,
    pairs: new Map([...pairs].filter(([pair, times]) => times >= RAREST_PAIR && areWords(pair))),
    pairedWords,
    runs: countRuns([...words.keys()].filter((form) => shares.has(form) && !form.includes("'"))),
  }
}
