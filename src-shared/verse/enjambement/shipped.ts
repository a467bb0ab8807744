import syntaxFile from '../../../resources/verse/syntax.json' with { type: 'json' }
import { shippedTagger } from '../../italian/words/shipped.ts'
import { EnjambementFinder } from './finder.ts'
import { SyntaxModel } from './syntax-model.ts'

let finder: EnjambementFinder | undefined

export function shippedEnjambementFinder(): EnjambementFinder {
  return (finder ??= new EnjambementFinder((text) => shippedTagger().tagText(text), new SyntaxModel(syntaxFile)))
}
