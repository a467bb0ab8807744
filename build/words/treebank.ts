// UD_Italian-Old, in CoNLL-U.
import { readFileSync } from 'node:fs'
import type { Part, Pos } from '../../src-shared/italian/words/analysis.ts'
import { sharedData } from '../shared-data.ts'

export const [INFERNO, LATER_CANTOS] = ['inferno.conllu', 'purgatorio-paradiso-part.conllu']

/** Its `normal` is the form that the treebank writes. */
export interface GoldPart extends Part {
  id: number
  head: number
  relation: string
}

/** A written word, and where it stands in its sentence's text. */
export interface GoldWord {
  start: number
  end: number
  parts: GoldPart[]
}

export interface Sentence {
  /** With a line break after each verse. */
  text: string
  /** Without the punctuation. */
  words: GoldWord[]
}

const TENSES: readonly (readonly [RegExp, string])[] = [
  [/VerbForm=Inf/, 'infinitive'],
  [/VerbForm=(Conv|Ger)/, 'gerund'],
  [/VerbForm=Part/, 'participle'],
  [/Mood=Cnd/, 'conditional'],
  [/Mood=Imp/, 'imperative'],
  [/Mood=Sub.*Tense=Pres/, 'subjunctive'],
  [/Mood=Sub/, 'past-subjunctive'],
  [/Tense=Fut/, 'future'],
  [/Aspect=Imp|Tense=Imp/, 'imperfect'],
  [/Tense=Past/, 'past'],
  [/Tense=Pres/, 'present'],
]

function inflectionOf(pos: string, features: string): string {
  const value = (name: string): string => new RegExp(`\\b${name}=(.)`).exec(features)?.[1].toLowerCase() ?? ''
  const tense = /VERB|AUX/.test(pos) ? (TENSES.find(([pattern]) => pattern.test(features))?.[1] ?? '') : ''
  return `${tense} ${tense ? value('Person') : ''}${value('Gender').replace(/[^mf]/, '')}${value('Number')}`.trim()
}

function sentenceOf(block: string): Sentence {
  const rows = block.split(/\r?\n/).flatMap((row) => (/^\d+(-\d+)?\t/.test(row) ? [row.split('\t')] : []))
  const sentence: Sentence = { text: '', words: [] }
  let [verse, space] = ['', '']
  for (let at = 0; at < rows.length;) {
    const [id, form, , pos, , , , , , notes] = rows[at++]
    const [from, to] = id.split('-').map(Number)
    const own = to ? rows.slice(at, (at += to - from + 1)) : [rows[at - 1]]
    const number = pos === 'PUNCT' ? verse : (/Verso=(\d+)/.exec(notes)?.[1] ?? verse)
    sentence.text += verse && number !== verse ? '\n' : space
    const start = sentence.text.length
    sentence.text += form
    verse = number
    space = notes.includes('SpaceAfter=No') ? '' : ' '
    if (pos === 'PUNCT') continue
    const parts = own.map(([id, normal, lemma, pos, , features, head, relation]) => {
      return {
        id: Number(id),
        normal,
        lemma,
        pos: pos as Pos,
        inflection: inflectionOf(pos, features),
        head: Number(head),
        relation,
      }
    })
    sentence.words.push({ start, end: sentence.text.length, parts })
  }
  return sentence
}

/** `file` is `INFERNO` or `LATER_CANTOS`. */
export function readTreebank(file: string): Sentence[] {
  return readFileSync(sharedData('gold', 'treebank', file), 'utf8')
    .split(/\r?\n\r?\n/)
    .map(sentenceOf)
    .filter(({ words }) => words.length > 0)
}
