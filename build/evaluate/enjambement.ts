import { execFileSync } from 'node:child_process'
import { EnjambementFinder } from '../../src-shared/verse/enjambement/finder.ts'
import { SyntaxModel } from '../../src-shared/verse/enjambement/syntax-model.ts'
import { trainSyntax } from '../enjambement/train.ts'
import { sharedData } from '../shared-data.ts'
import { trainTagger } from '../words/train.ts'
import { INFERNO, LATER_CANTOS, readTreebank } from '../words/treebank.ts'
import { atLeast, type Figure } from './figure.ts'

function scorer(kind: 'text' | 'enjambement', input: string = ''): string {
  const words = [sharedData('..', 'tools', 'score-words.mjs'), kind, sharedData('gold', 'treebank', LATER_CANTOS)]
  return execFileSync(process.execPath, words, { input, encoding: 'utf8' })
}

/** With a tagger and a syntax model that know only the Inferno. */
export function enjambementFigures(): Figure[] {
  const sentences = readTreebank(INFERNO)
  const tagger = trainTagger(sentences)
  const finder = new EnjambementFinder((text) => tagger.tagText(text), new SyntaxModel(trainSyntax(sentences, tagger)))
  const verses = scorer('text').trimEnd().split('\n')
  const rows = finder.find(verses).map((enjambement, at) => JSON.stringify({ text: verses[at], enjambement }))
  const { any, strong } = JSON.parse(scorer('enjambement', rows.join('\n'))) as Record<'any' | 'strong', number>
  return [atLeast('Purgatorio and Paradiso, any, F1', any, 90), atLeast('the same, strong, F1', strong, 55)]
}
