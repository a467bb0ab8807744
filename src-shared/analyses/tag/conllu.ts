// CoNLL-U, as universaldependencies.org defines it, without the columns of syntax.
import { featuresOf, type Analysis, type Part } from '../../italian/words/analysis.ts'
import type { Lemmas } from '../../layers/lemmas.ts'
import { refOfLine, type Printed } from '../../layers/tokens.ts'
import type { Unit } from '../../text/unit.ts'
import { printedWord } from './records.ts'

interface Token {
  form: string
  /** Null for punctuation and figures. */
  analysis: Analysis | null
  isSpaced: boolean
  /** Among the unit's `lines`. */
  line: number
}

const NAMES = { m: 'Masc', f: 'Fem', s: 'Sing', p: 'Plur' }
const VERB_FORMS = { finite: 'Fin', infinitive: 'Inf', participle: 'Part', gerund: 'Ger' }
const SIGNS = /\d+(?:[.,]\d+)*|\.{2,}|\S/gu

function tokensOf({ text, lines, starts, ends }: Printed, { analyses, analysis }: Lemmas): Token[] {
  const tokens: Token[] = []
  for (const [line, { start, end, from, to }] of lines.entries()) {
    const add = (form: string, own: Analysis | null, until: number): void =>
      void tokens.push({ form, analysis: own, isSpaced: until >= end || /\s/.test(text[until]), line })
    let done = start
    for (let at = from; at <= to; at++) {
      const gap = text.slice(done, at < to ? starts[at] : end)
      if (gap !== ' ') for (const { 0: sign, index } of gap.matchAll(SIGNS)) add(sign, null, done + index + sign.length)
      if (at < to) add(printedWord(text, starts[at], ends[at]), analyses[analysis[at]], (done = ends[at]))
    }
  }
  return tokens
}

/** A sentence ends with its paragraph or speech, or at a full stop that no small letter follows. */
function sentencesOf(tokens: readonly Token[], { lines }: Printed, runs: ReadonlySet<number>): Token[][] {
  const sentences: Token[][] = []
  let hasEnded = false
  for (const [at, token] of tokens.entries()) {
    const last = tokens[at - 1] as Token | undefined
    const opensRun = token.line !== last?.line && (!last || runs.has(lines[token.line].from))
    const mayOpen: boolean = hasEnded && last!.isSpaced && !/^[\p{Ll}\p{Pe}\p{Pf}.,;:!?]/u.test(token.form)
    if (opensRun || mayOpen) sentences.push([])
    sentences.at(-1)!.push(token)
    hasEnded = /^[.!?…]/.test(token.form) || (hasEnded && !opensRun && !mayOpen && token.analysis === null)
  }
  return sentences
}

function featuresText(part: Part): string {
  const { gender, number, person, verbForm } = featuresOf(part)
  const features = [
    gender && `Gender=${NAMES[gender]}`,
    number && `Number=${NAMES[number]}`,
    person && `Person=${person}`,
    verbForm && `VerbForm=${VERB_FORMS[verbForm]}`,
  ]
  return features.filter(Boolean).join('|') || '_'
}

/** A field holds no tab or line break, and a note in the last one no bar. */
const field = (text: string): string => text.replace(/[\s|]+/g, ' ').trim() || '_'

function rowsOf(sentence: readonly Token[], refOf: (line: number) => string): string {
  let [rows, id] = ['', 1]
  const row = (name: number | string, form: string, middle: string, notes: string): void =>
    void (rows += `${name}\t${form}\t${middle}\t_\t_\t_\t${notes || '_'}\n`)
  const described = (part: Part): string => `${field(part.lemma)}\t${part.pos}\t_\t${featuresText(part)}`
  for (const { form, analysis, isSpaced, line } of sentence) {
    const notes = [
      analysis && `Normal=${analysis.normal}`,
      analysis && `Ref=${refOf(line)}`,
      !isSpaced && 'SpaceAfter=No',
    ]
    const misc = notes.filter(Boolean).join('|')
    if (!analysis)
      row(id++, form, `${form}\t${/\d/.test(form) ? 'NUM' : /\p{P}/u.test(form) ? 'PUNCT' : 'SYM'}\t_\t_`, misc)
    else if (analysis.parts.length === 0) row(id++, form, described(analysis), misc)
    else {
      row(`${id}-${id + analysis.parts.length - 1}`, form, '_\t_\t_\t_', misc)
      for (const part of analysis.parts) row(id++, part.normal, described(part), '')
    }
  }
  return rows
}

/** `runs` are those of the unit's tokens. */
export function conlluOf(unit: Unit, printed: Printed, lemmas: Lemmas, runs: readonly number[]): string {
  const refs = printed.lines.map((_, line) => field(refOfLine(unit.path, printed, line)))
  const name = `${unit.work.document.replace(/[\s/]/g, '_')}:${unit.position + 1}`
  return sentencesOf(tokensOf(printed, lemmas), printed, new Set(runs))
    .map((sentence, at) => {
      const text = sentence.map(({ form, isSpaced }) => (isSpaced ? `${form} ` : form)).join('')
      return `# sent_id = ${name}:${at + 1}\n# text = ${text.trimEnd()}\n${rowsOf(sentence, (line) => refs[line])}\n`
    })
    .join('')
}
