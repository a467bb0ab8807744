// Gathers the word lists and our own tables into one list of forms.
import { NO_PARTS, type Part, type Pos } from '../../src-shared/italian/words/analysis.ts'
import { keyOf, parseParts, RANK, type Entry } from '../../src-shared/italian/words/word-list.ts'
import * as grammar from './grammar-words.ts'
import * as irregular from './irregular-words.ts'
import { adjective, conjugator, fourForms, noun, verbFinder, type Lexeme, type Paradigm } from './paradigms.ts'
import { festivalVerbForms, readFestival, readHunspell, readMorphIt } from './sources.ts'

/** By `keyOf`. */
export type Entries = Map<string, Entry[]>

const PERSONS = ['1s', '2s', '3s', '1p', '2p', '3p']

function add(entries: Entries, written: string, part: Part, rank: number, parts = NO_PARTS): void {
  const key = keyOf(written)
  const list = entries.get(key) ?? entries.set(key, []).get(key)!
  const isKnown = list.some(
    ({ lemma, pos, inflection }) => lemma === part.lemma && pos === part.pos && inflection === part.inflection,
  )
  if (!isKnown) list.push({ ...part, parts, rank })
}

/** Reads `written>normal:inflection`. */
function formOf(text: string): { written: string; normal: string; inflection: string; rank: number } {
  const [spellings, inflection = ''] = text.split(':')
  const [written, normal = written] = spellings.split('>')
  return { written, normal, inflection, rank: written === normal ? RANK.common : RANK.old }
}

function addGrammarWords(entries: Entries): void {
  const addForm = (text: string, lemma: string, pos: string): void => {
    const { written, normal, inflection, rank } = formOf(text)
    add(entries, written, { normal, lemma, pos: pos as Pos, inflection }, rank)
  }
  for (const [tags, lemma, ...forms] of grammar.INFLECTED.map((row) => row.split(' ')))
    for (const pos of tags.split(',')) for (const form of forms) addForm(form, lemma, pos)
  for (const lemma of grammar.DETERMINERS)
    for (const [form, inflection] of adjective(lemma).forms)
      if (!/(ii|oci|issim.)$/.test(form))
        for (const pos of ['DET', 'PRON']) addForm(`${form}:${inflection}`, lemma, pos)
  for (const [pos, words] of Object.entries(grammar.INVARIABLE))
    for (const word of words.split(' ')) addForm(word, word, pos)
  for (const form of grammar.OBJECT_PRONOUNS) addForm(form, form.slice(0, 2), 'PRON')
  for (const [lemma, start] of Object.entries(grammar.PREPOSITIONS)) {
    for (const { written, normal, inflection, rank } of grammar.JOINED_ARTICLES.map(formOf)) {
      if (lemma === 'per' && !/^(l|i|')$/.test(written)) continue
      // `ala` and `colo` are other words.
      if (/^l[aeio]$/.test(written) && !/^(di|da|in)$/.test(lemma)) continue
      const article = normal === 'l' ? 'il' : normal.replace('ll', 'l')
      const parts = parseParts(`${lemma}/${lemma}/ADP+${article}/il/DET/${inflection}`)
      add(entries, start + written, { normal: start + normal, lemma, pos: 'ADP', inflection }, rank, parts)
    }
  }
  for (const [normal, text] of Object.entries(grammar.COMPOUNDS)) {
    const parts = parseParts(text)
    add(entries, normal, { ...parts[0], normal }, RANK.common, parts)
  }
}

function ownLexemes(): Lexeme[] {
  const verbs = Object.entries(irregular.IRREGULAR_VERBS).map(([lemma, tenses]): Lexeme => {
    const forms = Object.entries(tenses).flatMap(([tense, row]): Paradigm => {
      if (tense === 'participle') return fourForms(row, 'participle ')
      if (tense === 'gerund') return [[row, tense]]
      const persons = row.split(' ').map((form, at): Paradigm[0] => {
        return [form, `${tense} ${tense === 'subjunctive' && at < 3 ? 's' : PERSONS[at]}`]
      })
      return persons.filter(([form]) => form !== '-')
    })
    return { lemma, pos: 'VERB', forms: [[lemma, 'infinitive'], ...forms] }
  })
  const nouns = irregular.NOUNS.map((row) => {
    const [lemma, gender, ...plurals] = row.split(' ')
    const lexeme = noun(lemma, gender)
    for (const { written, inflection } of plurals.map(formOf)) lexeme.forms.push([written, inflection])
    return lexeme
  })
  return [...verbs, ...nouns, ...irregular.ADJECTIVES.map(adjective)]
}

/** An adjective's adverb in -mente, and a verb's present participle as an adjective. */
function derivedFrom(pos: string, forms: Paradigm): Lexeme[] {
  return forms.flatMap(([form, inflection]): Lexeme[] => {
    if (inflection === 'gerund') {
      const participle = adjective(form.replace(/ndo$/, 'nte'))
      return [{ ...participle, forms: participle.forms.slice(0, 2) }]
    }
    if (pos !== 'ADJ' || !/^f?s$/.test(inflection) || form.includes('issim')) return []
    const lemma = `${form.replace(/(?<=[aeiou][lr])e$/, '')}mente`
    return [{ lemma, pos: 'ADV', forms: [[lemma, '']] }]
  })
}

const nameOf = ({ lemma, pos }: Pick<Part, 'lemma' | 'pos'>): string => `${lemma} ${pos}`

export function gatherEntries(): Entries {
  const entries: Entries = new Map()
  addGrammarWords(entries)
  const grammarWords = new Set(entries.keys())
  const variants = Object.entries(irregular.VARIANTS).flatMap(([pos, pairs]) =>
    pairs.split(' ').map((pair) => ({ lemma: formOf(pair).written, modern: formOf(pair).normal, pos: pos as Pos })),
  )
  // The lists have some of them as lemmas of their own.
  const replaced = new Set(variants.map(nameOf))
  const paradigms = new Map<string, Paradigm>()
  const addLexemes = (lexemes: readonly Lexeme[], rank: number): void => {
    const earlier = new Set(rank === RANK.common ? [] : paradigms.keys())
    for (const lexeme of lexemes) {
      const [{ lemma, pos }, name] = [lexeme, nameOf(lexeme)]
      // Morph-it!'s files have only some forms of a rare verb.
      const known = earlier.has(name) ? paradigms.get(name)! : []
      const forms = lexeme.forms.filter(
        ([, how]) =>
          known.length === 0 ||
          ((pos === 'VERB' || (pos === 'NOUN' && /^[mf]/.test(how))) && !known.some(([, other]) => other === how)),
      )
      if (replaced.has(name)) continue
      // The rules take `piagnere` to `piangere`.
      if (/[aiu]gnere$/.test(lemma) && pos === 'VERB') continue
      // The lesser lists take many a grammar word for a noun or an adjective.
      if (grammarWords.has(keyOf(lemma)) && (rank > RANK.common || grammar.DETERMINERS.includes(lemma))) continue
      paradigms.set(name, [...(paradigms.get(name) ?? []), ...forms])
      for (const [normal, inflection] of forms) {
        add(entries, normal, { normal: pos === 'PROPN' ? normal.toLowerCase() : normal, lemma, pos, inflection }, rank)
        if (pos === 'VERB' && irregular.AUXILIARIES.includes(lemma))
          add(entries, normal, { normal, lemma, pos: 'AUX', inflection }, rank)
      }
    }
  }
  const morphIt = readMorphIt()
  const verbs = morphIt.filter(({ pos }) => pos === 'VERB')
  const conjugate = conjugator(verbs)
  addLexemes([...ownLexemes(), ...morphIt], RANK.common)
  addLexemes(readFestival(conjugate), RANK.uncommon)
  addLexemes(readHunspell(conjugate), RANK.rare)
  addLexemes(
    [...paradigms].flatMap(([name, forms]) => derivedFrom(name.split(' ')[1], forms)),
    RANK.rare,
  )
  const verbOf = verbFinder(verbs, (lemma) => paradigms.has(`${lemma} VERB`))
  for (const form of festivalVerbForms()) {
    const [normal, inflection] = form
    const lemma = entries.get(keyOf(normal))?.some(({ pos }) => pos === 'VERB') ? null : verbOf(form)
    if (lemma) add(entries, normal, { normal, lemma, pos: 'VERB', inflection }, RANK.uncommon)
  }

  for (const { lemma, modern, pos } of variants) {
    const normals = paradigms.get(`${modern} ${pos}`)
    if (!normals) throw new Error(`No list has the ${pos} ${modern}.`)
    const old =
      pos === 'VERB'
        ? conjugate(lemma)!
        : pos === 'ADJ'
          ? adjective(lemma)
          : noun(lemma, /^[mf]?/.exec(normals[0][1])![0])
    for (const [written, inflection] of old.forms) {
      const like = normals.filter(
        ([form, other]) => other === inflection && form.includes('issim') === written.includes('issim'),
      )
      // A paradigm may offer both `nemichi` and `nemici`.
      const [normal] = like.find(([form]) => form.endsWith(written.slice(-2))) ?? like[0] ?? []
      if (normal) add(entries, written, { normal, lemma: modern, pos, inflection }, RANK.old)
    }
  }
  for (const [lemma, ...forms] of irregular.OLD_FORMS.map((row) => row.split(' '))) {
    for (const { written, normal } of forms.map(formOf)) {
      const modern = entries.get(keyOf(normal))?.filter((entry) => entry.lemma === lemma && entry.normal === normal)
      if (!modern?.length) throw new Error(`${normal} is no form of ${lemma}.`)
      for (const entry of modern) add(entries, written, entry, RANK.old)
    }
  }
  entries.delete('')
  return entries
}
