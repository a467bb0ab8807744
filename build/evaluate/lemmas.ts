// Lemmas and parts of speech on the treebank's later cantos, by a tagger that has seen only the Inferno.
import { execFileSync } from 'node:child_process'
import { sharedData } from '../shared-data.ts'
import { trainTagger } from '../words/train.ts'
import { INFERNO, LATER_CANTOS, readTreebank } from '../words/treebank.ts'
import { atLeast, type Figure } from './figure.ts'

/** Runs the scorer that comes with the labels, so that our figures are its figures. */
function scorer(kind: string, input = ''): string {
  const words = [sharedData('..', 'tools', 'score-words.mjs'), kind, sharedData('gold', 'treebank', LATER_CANTOS)]
  return execFileSync(process.execPath, words, { input, encoding: 'utf8' })
}

export function lemmaFigures(): Figure[] {
  const tagged = trainTagger(readTreebank(INFERNO)).tagText(scorer('text'))
  const rows = tagged.map(({ word, lemma, pos }) => JSON.stringify({ word, lemma, pos }))
  const { words, lemma, pos } = JSON.parse(scorer('lemmas', rows.join('\n'))) as Record<string, number>
  return [
    atLeast(`Purgatorio and Paradiso, ${words} words: lemma`, lemma, 94),
    atLeast(`Purgatorio and Paradiso, ${words} words: part of speech`, pos, 93),
  ]
}
