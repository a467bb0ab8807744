// A distinct word as the tagger holds it: its likely analyses, with all that the context model asks of them as numbers.
import type { Analysis } from './analysis.ts'
import type { Candidate } from './candidates.ts'
import { agreementOf, coarseOf, fineOf, FINITE, INFINITIVE, PARTICIPLE } from './categories.ts'
import { ONE } from './evidence.ts'
import { hashOf, WEIGHT_STEP } from './hashing.ts'

export interface Weighed {
  analysis: Analysis
  /** The logarithm of its odds against the word's likeliest analysis, without context, in the steps of a weight. */
  prior: number
}

export interface Reading {
  analysis: Analysis
  /** Its prior. */
  score: number
  /** Of its lemma and its class. */
  hash: number
  coarse: number
  fine: number
  /** What the next word follows: for `del`, an article. */
  lastFine: number
  agreement: number
}

/** What a word may well be, which bears on words some way off. */
export const MAY_BE = {
  participle: 1,
  infinitive: 2,
  finite: 4,
  essere: 8,
  avere: 16,
  modal: 32,
  degree: 64,
  link: 128,
} as const

export interface Word {
  /** The likeliest first. */
  readings: Reading[]
  /** Of its likeliest normal spelling. */
  hash: number
  /** A bit for each coarse class that is likely. */
  classes: number
  mayBe: number
}

export const MOST_READINGS = 6
const LEAST_PRIOR = Math.log(0.01) / WEIGHT_STEP
const LIKELY = Math.log(0.2) / WEIGHT_STEP
/** They look ahead to a `che`. */
const DEGREES = 'così tanto tale più meno prima altro cotanto'.split(' ')
const LINKS = 'che se come quando perché ché dove ove onde chi cui e ma'.split(' ')
const MARKS = new Map([
  ...DEGREES.map((lemma): [string, number] => [lemma, MAY_BE.degree]),
  ...LINKS.map((lemma): [string, number] => [lemma, MAY_BE.link]),
])

/** The logarithm of each candidate's probability, but for a constant. */
export function scoresOf(candidates: readonly Candidate[], weights: Float32Array | Int8Array): number[] {
  const mask = weights.length - 1
  return candidates.map(({ evidence }) => {
    let score = 0
    for (let at = 0; at < evidence.length; at += 2) score += weights[evidence[at] & mask] * evidence[at + 1]
    return score / ONE
  })
}

/** The candidates that are worth a look in context, the likeliest first. */
export function likelyAmong(candidates: readonly Candidate[], weights: Int8Array): Weighed[] {
  const scores = scoresOf(candidates, weights)
  const best = Math.max(...scores)
  const likely: Weighed[] = []
  for (let at = 0; at < scores.length; at++)
    if (scores[at] - best >= LEAST_PRIOR) likely.push({ analysis: candidates[at].analysis, prior: scores[at] - best })
  likely.sort((a, b) => b.prior - a.prior).splice(MOST_READINGS)
  for (const one of likely) one.prior = Math.round(one.prior) | 0
  return likely
}

function readingOf({ analysis, prior }: Weighed): Reading {
  const last = analysis.pos === 'ADP' ? (analysis.parts.at(-1) ?? analysis) : analysis
  const coarse = coarseOf(analysis)
  const fine = fineOf(analysis, coarse)
  return {
    analysis,
    score: prior,
    hash: hashOf(analysis.lemma, coarse),
    coarse,
    fine,
    lastFine: last === analysis ? fine : fineOf(last, coarseOf(last)),
    agreement: agreementOf(last),
  }
}

function mayBeOf({ analysis, coarse }: Reading): number {
  const { lemma, pos, inflection } = analysis
  if (pos === 'NOUN') return 0
  if (pos === 'VERB')
    return coarse === PARTICIPLE
      ? MAY_BE.participle
      : coarse === INFINITIVE
        ? MAY_BE.infinitive
        : coarse === FINITE
          ? MAY_BE.finite
          : 0
  if (pos !== 'AUX') return MARKS.get(lemma) ?? 0
  const form =
    inflection === 'infinitive'
      ? MAY_BE.infinitive
      : inflection.startsWith('participle')
        ? MAY_BE.participle
        : MAY_BE.finite
  return form | (lemma === 'essere' ? MAY_BE.essere : lemma === 'avere' ? MAY_BE.avere : MAY_BE.modal)
}

export function wordOf(likely: readonly Weighed[]): Word {
  const readings = new Array<Reading>(likely.length)
  let classes = 0
  let mayBe = 0
  for (let at = 0; at < likely.length; at++) {
    readings[at] = readingOf(likely[at])
    if (likely[at].prior < LIKELY) continue
    classes |= 1 << readings[at].coarse
    mayBe |= mayBeOf(readings[at])
  }
  return { readings, hash: hashOf(likely[0].analysis.normal), classes, mayBe }
}
