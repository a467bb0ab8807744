import type { Tagger } from '../../src-shared/italian/words/tagger.ts'
import { relationNamed } from '../../src-shared/verse/enjambement/relations.ts'
import type { SyntaxFile, SyntaxTable } from '../../src-shared/verse/enjambement/syntax-model.ts'
import { syntaxWords } from '../../src-shared/verse/enjambement/syntax-words.ts'
import { trainTagger } from '../words/train.ts'
import type { Sentence } from '../words/treebank.ts'
import { FEATURE_DROPOUT, trainNetwork, WIDTH, type ParsedWord } from './network.ts'

const FOLDS = 2
const LEAST_COUNT = { lemma: 40, tag: 20 }

/** The tagger's words, with the scholars' links. A word that holds several goes by the part that governs the others. */
function parsed({ text, words: gold }: Sentence, tagger: Tagger): ParsedWord[] {
  const tagged = tagger.tagText(text)
  return syntaxWords(text, tagged).map((word, at) => {
    const parts = gold.find(({ end }) => end > tagged[at].start)?.parts ?? []
    const top = parts.find(({ head }) => !parts.some(({ id }) => id === head))
    const governor = gold.find((other) => other.parts.some(({ id }) => id === top?.head))
    const head = governor ? tagged.findIndex(({ end }) => end > governor.start) : -1
    return { ...word, head, relation: relationNamed(top?.relation.split(':')[0] ?? '') }
  })
}

function commonest(words: readonly ParsedWord[], field: keyof typeof LEAST_COUNT): string[] {
  const counts = new Map<string, number>()
  for (const word of words) counts.set(word[field], (counts.get(word[field]) ?? 0) + 1)
  return [...counts]
    .filter(([, count]) => count >= LEAST_COUNT[field])
    .sort((a, b) => b[1] - a[1])
    .map(([value]) => value)
}

function packed(weights: Float32Array, factor: number = 1): SyntaxFile['tables'][SyntaxTable] {
  const step = weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0) / 127
  const bytes = Int8Array.from(weights, (weight) => Math.round(weight / step))
  return { scale: Number((step * factor).toPrecision(6)), weights: Buffer.from(bytes.buffer).toString('base64') }
}

/** Each sentence is met twice: as `tagger` has learnt it, and with the mistakes of a tagger that has not seen it. */
export function trainSyntax(sentences: readonly Sentence[], tagger: Tagger): SyntaxFile {
  const examples = sentences.map((sentence) => parsed(sentence, tagger))
  for (let fold = 0; fold < FOLDS; fold++) {
    const isInFold = (_: Sentence, at: number): boolean => Math.floor((at * FOLDS) / sentences.length) === fold
    const stranger = trainTagger(sentences.filter((sentence, at) => !isInFold(sentence, at)))
    examples.push(...sentences.filter(isInFold).map((sentence) => parsed(sentence, stranger)))
  }
  const vocabulary = { lemmas: commonest(examples.flat(), 'lemma'), tags: commonest(examples.flat(), 'tag') }
  const { dependent, head, passed, pair, output } = trainNetwork(examples, vocabulary)
  const tables = {
    dependent: packed(dependent, 1 - FEATURE_DROPOUT),
    head: packed(head, 1 - FEATURE_DROPOUT),
    passed: packed(passed),
    pair: packed(pair),
    output: packed(output),
  }
  return { ...vocabulary, width: WIDTH, tables }
}
