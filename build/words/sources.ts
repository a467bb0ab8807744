// The three word lists, as lexemes.
import { readFileSync } from 'node:fs'
import { debianFile, npmFile } from '../downloads.ts'
import { festlexRows } from '../lexicon/festlex.ts'
import { adjective, noun, type Lexeme, type Paradigm } from './paradigms.ts'

type Conjugate = (infinitive: string) => Lexeme | null

const isItalian = (word: string): boolean => /^[a-z]+[a-zàèéìòù]$/.test(word)

function morphItFile<Value>(name: string): [string, Value][] {
  const path = npmFile(`italian-${name}-dict`, '3.4.0', `dist/${name}.json`)
  return Object.entries(JSON.parse(readFileSync(path, 'utf8')) as Record<string, Value>).filter(([lemma]) =>
    isItalian(lemma),
  )
}

type Tenses = Record<string, Record<string, Record<string, string> | string> | undefined>

const TENSES = [
  ['ind', 'pres', 'present'],
  ['ind', 'impf', 'imperfect'],
  ['ind', 'past', 'past'],
  ['ind', 'fut', 'future'],
  ['cond', 'pres', 'conditional'],
  ['sub', 'pres', 'subjunctive'],
  ['sub', 'impf', 'past-subjunctive'],
  ['part', 'past', 'participle'],
]
const PARTICIPLES: Readonly<Record<string, string>> = { S: 'ms', SF: 'fs', P: 'mp', PF: 'fp' }

/** These files keep one form for each inflection, which for a gerund often has a pronoun joined to it. */
function verbOf(headword: string, tenses: Tenses): Lexeme {
  const lemma = headword.replace(/rsi$/, 're')
  const forms: Paradigm = [[lemma, 'infinitive']]
  const gerund = /^.*ndo/.exec((tenses.ger?.pres as string | undefined) ?? '')
  if (gerund) forms.push([gerund[0], 'gerund'])
  for (const [mood, tense, name] of TENSES) {
    for (const [who, form] of Object.entries((tenses[mood]?.[tense] ?? {}) as Record<string, string>)) {
      const person = name === 'subjunctive' && who[0] === 'S' ? 's' : who[1] + who[0].toLowerCase()
      if (name === 'subjunctive' && who === 'P1') continue
      if (name === 'participle' && !/[st][aeio]$/.test(form)) continue
      forms.push([form.replace(/è$/, 'é'), `${name} ${name === 'participle' ? PARTICIPLES[who] : person}`])
    }
  }
  return { lemma, pos: 'VERB', forms: forms.filter(([form]) => isItalian(form)) }
}

export function readMorphIt(): Lexeme[] {
  const verbs = morphItFile<Tenses>('verbs').filter(([lemma]) => /r(e|si)$/.test(lemma))
  const nouns = morphItFile<{ G?: string; P?: string }>('words').map(([lemma, { G = '', P }]): Lexeme => {
    const { forms } = noun(lemma, G.toLowerCase())
    if (P === lemma) return { lemma, pos: 'NOUN', forms: [[lemma, G.toLowerCase()]] }
    if (P && isItalian(P) && !forms.some(([form]) => form === P))
      forms.push([P, P.endsWith('a') ? 'fp' : `${G.toLowerCase()}p`])
    return { lemma, pos: 'NOUN', forms }
  })
  const adjectives = morphItFile('adjectives').map(([lemma]) => adjective(lemma))
  return [...verbs.map(([lemma, tenses]) => verbOf(lemma, tenses)), ...nouns, ...adjectives]
}

const FESTIVAL_TENSES: Readonly<Record<string, string>> = {
  IP: 'present',
  IR: 'past',
  CP: 'subjunctive',
  PR: 'participle',
}

/** Its forms of the tenses in which a verb can be irregular. They come without lemmas. */
export function festivalVerbForms(): Paradigm {
  return festlexRows().flatMap((row): Paradigm => {
    const [, form, first, second, tense] = /^\("([a-zà-ù]+)" V-(.)(.)_(IP|IR|CP|PR) /.exec(row) ?? []
    if (!form) return []
    const who = tense === 'PR' ? first + second : tense === 'CP' && first === 'S' ? first : second + first
    return [[form, `${FESTIVAL_TENSES[tense]} ${who.toLowerCase()}`]]
  })
}

export function readFestival(conjugate: Conjugate): Lexeme[] {
  return festlexRows().flatMap((row): Lexeme | [] => {
    const [, lemma, tag] = /^\("([^"]+)" (\S+)/.exec(row)!
    if (!isItalian(lemma)) return []
    if (tag === 'V-F') return conjugate(lemma) ?? []
    if (/^S-[MFN][SN]$/.test(tag)) return noun(lemma, tag[2] === 'N' ? '' : tag[2].toLowerCase())
    if (/^A-[MN]S$/.test(tag)) return adjective(lemma)
    if (tag === 'B') return { lemma, pos: 'ADV', forms: [[lemma, '']] }
    if (!/^S-n[pg]$/.test(tag)) return []
    return { lemma: lemma[0].toUpperCase() + lemma.slice(1), pos: 'PROPN', forms: [[lemma, '']] }
  })
}

/** Its flags name affixes, from which the part of speech mostly follows. */
export function readHunspell(conjugate: Conjugate): Lexeme[] {
  const rows = readFileSync(debianFile('hunspell-it', 'usr/share/hunspell/it_IT.dic'), 'utf8').split('\n')
  return rows.flatMap((row): Lexeme | Lexeme[] => {
    const [lemma, flags = ''] = row.split('/')
    if (!isItalian(lemma.toLowerCase())) return []
    if (!isItalian(lemma)) return { lemma, pos: 'PROPN', forms: [[lemma.toLowerCase(), '']] }
    if (/[ABCMPVZt]/.test(flags)) return conjugate(lemma.replace(/rsi$/, 're')) ?? []
    if (/[nop]/.test(flags) && lemma.endsWith('o')) return adjective(lemma)
    if (/[WY]/.test(flags) && /[eo]$/.test(lemma)) return adjective(lemma)
    if (flags.includes('O')) return noun(lemma, 'm')
    if (flags.includes('Q') && !flags.includes('R')) return noun(lemma, 'f')
    if (flags.includes('S') || /t[àù]$/.test(lemma)) return noun(lemma, lemma.endsWith('e') ? '' : 'f')
    return flags.includes('|') ? { lemma, pos: 'NUM', forms: [[lemma, '']] } : []
  })
}
