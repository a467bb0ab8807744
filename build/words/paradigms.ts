// The forms of a noun, an adjective or a verb, from its headword.
import type { Pos } from '../../src-shared/italian/words/analysis.ts'

/** Forms with their inflections. */
export type Paradigm = [form: string, inflection: string][]

export interface Lexeme {
  lemma: string
  pos: Pos
  forms: Paradigm
}

function masculinePlurals(singular: string): string[] {
  const stem = singular.slice(0, -1)
  if (singular.endsWith('io')) return [stem, `${stem}i`]
  if (/[cg]o$/.test(singular)) return [`${stem}hi`, `${stem}i`]
  return /[cg]a$/.test(singular) ? [`${stem}hi`] : [`${stem}i`]
}

function femininePlurals(singular: string): string[] {
  const stem = singular.slice(0, -1)
  if (/[cg]ia$/.test(singular)) return [`${stem.slice(0, -1)}e`, `${stem}e`]
  return /[cg]a$/.test(singular) ? [`${stem}he`] : [`${stem}e`]
}

const all = (forms: string[], inflection: string): Paradigm => forms.map((form) => [form, inflection])

/** `gender` is `m`, `f` or empty. */
export function noun(lemma: string, gender: string): Lexeme {
  if (!/[aeo]$/.test(lemma)) return { lemma, pos: 'NOUN', forms: [[lemma, gender]] }
  const plurals = lemma.endsWith('a') && gender !== 'm' ? femininePlurals(lemma) : masculinePlurals(lemma)
  return { lemma, pos: 'NOUN', forms: [[lemma, `${gender}s`], ...all(plurals, `${gender}p`)] }
}

export function adjective(lemma: string): Lexeme {
  if (!/[eo]$/.test(lemma)) return { lemma, pos: 'ADJ', forms: [[lemma, '']] }
  const [plurals, feminine] = [masculinePlurals(lemma), `${lemma.slice(0, -1)}a`]
  const forms: Paradigm = lemma.endsWith('e')
    ? [[lemma, 's'], ...all(plurals, 'p')]
    : [[lemma, 'ms'], [feminine, 'fs'], ...all(plurals, 'mp'), ...all(femininePlurals(feminine), 'fp')]
  if (lemma.length > 3) for (const plural of plurals) forms.push(...fourForms(`${plural}ssimo`, ''))
  return { lemma, pos: 'ADJ', forms }
}

export function fourForms(masculine: string, name: string): Paradigm {
  return ['ms', 'fs', 'mp', 'fp'].map((inflection, at) => [masculine.slice(0, -1) + 'oaie'[at], name + inflection])
}

const REGULAR_IN_ARE = ['cantare', 'cercare', 'pagare', 'baciare', 'mangiare', 'studiare']

export function sharedStart(one: string, other: string): number {
  let length = 0
  while (length < one.length && one[length] === other[length]) length++
  return length
}

/** Conjugates a verb like the known one that ends most like it: `dischiudere` like `chiudere`. */
export function conjugator(known: readonly Lexeme[]): (infinitive: string) => Lexeme | null {
  const models = new Map<string, Lexeme>()
  for (const verb of known) {
    const { lemma, forms } = verb
    if (forms.length < 40 || (lemma.endsWith('are') && !REGULAR_IN_ARE.includes(lemma))) continue
    const kept = Math.min(...forms.map(([form]) => sharedStart(form, lemma)))
    const longest = lemma.endsWith('are')
      ? lemma.length - (/[cg]iare$/.test(lemma) ? 5 : /[cgi]are$/.test(lemma) ? 4 : 3)
      : 0
    for (let from = longest; from <= kept; from++)
      if (!models.has(lemma.slice(from))) models.set(lemma.slice(from), verb)
    if (lemma.endsWith('are')) models.set(lemma.slice(longest), verb)
  }
  return (lemma) => {
    for (let from = 0; from <= lemma.length - 3; from++) {
      const model = models.get(lemma.slice(from))
      if (!model) continue
      const cut = model.lemma.length - (lemma.length - from)
      return {
        lemma,
        pos: 'VERB',
        forms: model.forms.map(([form, how]) => [lemma.slice(0, from) + form.slice(cut), how]),
      }
    }
    return null
  }
}

/** Finds the verb of a form by analogy: `offeso` is to `offendere` as `difeso` to `difendere`. */
export function verbFinder(
  known: readonly Lexeme[],
  isVerb: (lemma: string) => boolean,
): (form: Paradigm[0]) => string | null {
  const endings = new Map<string, Set<string>>()
  for (const { lemma, forms } of known) {
    for (const [form, inflection] of forms) {
      // The last letter that the two share belongs to the pattern.
      const from = Math.max(0, sharedStart(form, lemma) - 1)
      const name = `${form.slice(from)} ${inflection}`
      endings.set(name, (endings.get(name) ?? new Set<string>()).add(lemma.slice(from)))
    }
  }
  return ([form, inflection]) => {
    for (let from = 0; from < form.length; from++)
      for (const ending of endings.get(`${form.slice(from)} ${inflection}`) ?? [])
        if (isVerb(form.slice(0, from) + ending)) return form.slice(0, from) + ending
    return null
  }
}
