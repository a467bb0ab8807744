import { Analyser, type Derivation } from '../../src-shared/italian/words/analyser.ts'
import { featuresOf, type Analysis, type Part } from '../../src-shared/italian/words/analysis.ts'
import { Candidates, type Candidate } from '../../src-shared/italian/words/candidates.ts'
import { CONTEXT_WEIGHTS, Passage } from '../../src-shared/italian/words/context.ts'
import { ONE } from '../../src-shared/italian/words/evidence.ts'
import { unpackWeights } from '../../src-shared/italian/words/hashing.ts'
import { likelyAmong, scoresOf, wordOf, type Word } from '../../src-shared/italian/words/readings.ts'
import { shippedWordList } from '../../src-shared/italian/words/shipped.ts'
import { Tagger, type TaggerFile } from '../../src-shared/italian/words/tagger.ts'
import type { WordList } from '../../src-shared/italian/words/word-list.ts'
import { attestedIn, exampleOf, type Example } from './examples.ts'
import { learnPassage, type LabelledPassage } from './field.ts'
import { MODERN_SENTENCES } from './modern-sentences.ts'
import type { Sentence } from './treebank.ts'
import { Weights } from './weights.ts'

const CREDIT =
  'Learned from UD_Italian-Old, by Claudia Corbetta, Marco Passarotti, Flavio Massimiliano Cecchini and Giovanni ' +
  'Moretti (CIRCSE, Milan), CC BY-SA 4.0.'

const FOLDS = 8
const PRIOR = { size: 1 << 14, rate: 0.15, decay: 0.1, rounds: 4 }
const CONTEXT = { rate: 0.12, decay: 0.1, rounds: 5, margin: 1 }

/** Which analyses are as near to the treebank's as any is. */
function rightAmong(analyses: readonly Analysis[], gold: Part[] | null): boolean[] {
  const marks = analyses.map((analysis) => {
    if (!gold) return 0
    const [own, wanted] = [featuresOf(analysis), featuresOf(gold[0])]
    const agrees = (['gender', 'number', 'person', 'verbForm'] as const).every(
      (name) => !own[name] || !wanted[name] || own[name] === wanted[name],
    )
    const [isPos, isLemma] = [
      analysis.pos === gold[0].pos,
      analysis.lemma.toLowerCase() === gold[0].lemma.toLowerCase(),
    ]
    return (
      8 * Number(isPos) +
      4 * Number(isLemma) +
      (isPos ? 2 * Number(analysis.parts.length > 0 === gold.length > 1) + Number(agrees) : 0)
    )
  })
  const best = Math.max(...marks)
  return marks.map((mark) => mark === best)
}

/** A fixed order that parts neighbours, which are alike. */
function scattered<Item>(items: readonly Item[], round: number): Item[] {
  const rank = (at: number): number => Math.imul(at + 1 + 7919 * round, 0x9e3779b1) >>> 0
  return [...items.keys()].sort((a, b) => rank(a) - rank(b)).map((at) => items[at])
}

function learnPrior(choices: readonly { candidates: Candidate[]; isRight: boolean[] }[]): Weights {
  const weights = new Weights(PRIOR.size, PRIOR.rate, PRIOR.decay)
  for (let round = 0; round < PRIOR.rounds; round++) {
    for (const { candidates, isRight } of scattered(choices, round)) {
      const raw = scoresOf(candidates, weights.values).map(Math.exp)
      const total = raw.reduce((sum, own) => sum + own, 0)
      const odds = raw.map((own) => own / total)
      const right = odds.reduce((sum, own, at) => sum + (isRight[at] ? own : 0), 0)
      if (right > 0.999) continue
      const gradients = new Map<number, number>()
      candidates.forEach(({ evidence }, at) => {
        const gradient = (isRight[at] ? odds[at] / right : 0) - odds[at]
        for (let nth = 0; nth < evidence.length; nth += 2) {
          const place = evidence[nth] & (PRIOR.size - 1)
          gradients.set(place, (gradients.get(place) ?? 0) + (gradient * evidence[nth + 1]) / ONE)
        }
      })
      for (const [place, gradient] of gradients) weights.learn(place, gradient)
    }
  }
  return weights
}

/** Spreads our own sentences through the treebank's, so that each fold has some. Being few, each comes twice. */
function withModern(sentences: readonly Sentence[]): Sentence[] {
  const [all, own] = [[...sentences], scattered([...MODERN_SENTENCES, ...MODERN_SENTENCES], 0)]
  own.forEach((sentence, at) => all.splice(at + Math.floor((at * sentences.length) / own.length), 0, sentence))
  return all
}

export function trainTaggerFile(sentences: readonly Sentence[], list: WordList): TaggerFile {
  const examples = withModern(sentences).map(exampleOf)
  const [analyser, derived, rows] = [new Analyser(list), new Map<string, Derivation[]>(), new Map<string, string>()]
  const derivationsOf = (key: string): Derivation[] =>
    derived.get(key) ?? derived.set(key, analyser.derivationsOf(key)).get(key)!
  // A sentence is analysed without what its own part of the treebank attests, as a new text will be.
  const foldOf = (at: number): number => Math.floor((at * FOLDS) / examples.length)
  const analysed: (Example & { candidates: Candidate[][] })[] = []
  for (let fold = 0; fold < FOLDS; fold++) {
    const others = examples.filter((_, at) => foldOf(at) !== fold)
    const source = new Candidates(list, attestedIn(others, derivationsOf, rows), { derivationsOf })
    const known = new Map<string, Candidate[]>()
    for (const example of examples.filter((_, at) => foldOf(at) === fold)) {
      const candidates = example.words.map((word, at) => {
        const name = word + example.cases[at]
        return known.get(name) ?? known.set(name, source.of(word, example.cases[at])).get(name)!
      })
      analysed.push({ ...example, candidates })
    }
  }
  const choices = analysed.flatMap(({ candidates, gold }) =>
    candidates.map((own, at) => ({
      candidates: own,
      isRight: rightAmong(
        own.map(({ analysis }) => analysis),
        gold[at],
      ),
    })),
  )
  const prior = learnPrior(choices.filter(({ isRight }) => isRight.includes(false))).pack()

  const [priorWeights, made] = [unpackWeights(prior), new Map<Candidate[], Word>()]
  const passages = analysed.map(({ candidates, gaps, gold }): LabelledPassage => {
    const words = candidates.map(
      (own) => made.get(own) ?? made.set(own, wordOf(likelyAmong(own, priorWeights))).get(own)!,
    )
    const isRight = words.map(({ readings }, at) =>
      rightAmong(
        readings.map(({ analysis }) => analysis),
        gold[at],
      ),
    )
    return { passage: new Passage(words, gaps), isRight }
  })
  const context = new Weights(CONTEXT_WEIGHTS, CONTEXT.rate, CONTEXT.decay)
  for (let round = 0; round < CONTEXT.rounds; round++)
    for (const passage of scattered(passages, round))
      if (passage.isRight.length > 0) learnPassage(passage, context, CONTEXT.margin)
  return { credit: CREDIT, ...attestedIn(examples, derivationsOf, rows), prior, context: context.pack() }
}

/** A tagger that has seen only these sentences of the treebank. It takes a few seconds. */
export function trainTagger(sentences: readonly Sentence[]): Tagger {
  return new Tagger(shippedWordList(), trainTaggerFile(sentences, shippedWordList()))
}
