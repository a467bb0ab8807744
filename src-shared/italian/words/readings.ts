// A distinct word as the tagger holds it: its likely analyses, with all that the context model asks of them as numbers.
import { isVerb, type Analysis } from './analysis.ts'
import type { Candidate } from './candidates.ts'
import { agreementOf, coarseOf, fineOf, FINITE, INFINITIVE, PARTICIPLE } from './categories.ts'
import { hashOf } from './hashing.ts'

export interface Reading {
  analysis: Analysis
  /** The logarithm of its probability, without context. */
  prior: number
  /** Of its lemma and part of speech. */
  hash: number
  coarse: number
  fine: number
  /** What the next word follows: for `del`, an article. */
  lastCoarse: number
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

export const MOST_READINGS = 8
const [LEAST_PRIOR, LIKELY] = [Math.log(0.002), Math.log(0.15)]
/** They look ahead to a `che`. */
const DEGREES = new Set('sì così tanto tale più meno prima altro cotanto'.split(' '))
const LINKS = new Set('che se come quando perché ché dove ove onde chi cui e ma'.split(' '))

/** The logarithm of each candidate's probability. */
export function priorsOf(candidates: readonly Candidate[], weights: Float32Array): number[] {
  const mask = weights.length - 1
  const scores = candidates.map(({ evidence }) => {
    let score = 0
    for (let at = 0; at < evidence.length; at += 2) score += weights[evidence[at] & mask] * evidence[at + 1]
    return score
  })
  const best = Math.max(...scores)
  const total = best + Math.log(scores.reduce((sum, score) => sum + Math.exp(score - best), 0))
  return scores.map((score) => score - total)
}

function readingOf(analysis: Analysis, prior: number): Reading {
  const last = analysis.pos === 'ADP' ? (analysis.parts.at(-1) ?? analysis) : analysis
  const [coarse, fine] = [coarseOf(analysis), fineOf(analysis)]
  return {
    analysis,
    prior,
    hash: hashOf(analysis.lemma, coarse),
    coarse,
    fine,
    lastCoarse: last === analysis ? coarse : coarseOf(last),
    lastFine: last === analysis ? fine : fineOf(last),
    agreement: agreementOf(last),
  }
}

function mayBeOf({ analysis, coarse }: Reading): number {
  const { lemma, pos, inflection } = analysis
  if (!isVerb(analysis))
    return pos === 'NOUN' ? 0 : DEGREES.has(lemma) ? MAY_BE.degree : LINKS.has(lemma) ? MAY_BE.link : 0
  if (pos === 'VERB')
    return coarse === PARTICIPLE
      ? MAY_BE.participle
      : coarse === INFINITIVE
        ? MAY_BE.infinitive
        : coarse === FINITE
          ? MAY_BE.finite
          : 0
  const form =
    inflection === 'infinitive'
      ? MAY_BE.infinitive
      : inflection.startsWith('participle')
        ? MAY_BE.participle
        : MAY_BE.finite
  return form | (lemma === 'essere' ? MAY_BE.essere : lemma === 'avere' ? MAY_BE.avere : MAY_BE.modal)
}

export function wordOf(candidates: readonly Candidate[], weights: Float32Array): Word {
  const priors = priorsOf(candidates, weights)
  const readings = candidates
    .flatMap(({ analysis }, at) => (priors[at] < LEAST_PRIOR ? [] : readingOf(analysis, priors[at])))
    .sort((a, b) => b.prior - a.prior)
    .slice(0, MOST_READINGS)
  let [classes, mayBe] = [0, 0]
  for (const reading of readings) {
    if (reading !== readings[0] && reading.prior < LIKELY) break
    classes |= 1 << reading.coarse
    mayBe |= mayBeOf(reading)
  }
  return { readings, hash: hashOf(readings[0].analysis.normal), classes, mayBe }
}
