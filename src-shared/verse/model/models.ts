import lexiconFile from '../../../resources/lexicon/lexicon.json' with { type: 'json' }
import ictusFile from '../../../resources/verse/ictus.json' with { type: 'json' }
import vowelsFile from '../../../resources/verse/vowels.json' with { type: 'json' }
import { Lexicon, type LexiconFile } from '../../italian/lexicon.ts'
import { IctusModel } from './ictus-model.ts'
import { VowelModel } from './vowel-model.ts'

/** All that the engine has learned. An evaluation passes its own, trained without the test verses. */
export interface Models {
  lexicon: Lexicon
  vowels: VowelModel
  ictus: IctusModel
}

let shipped: Models | undefined

export function shippedModels(): Models {
  return (shipped ??= {
    lexicon: new Lexicon(lexiconFile as LexiconFile),
    vowels: new VowelModel(vowelsFile),
    ictus: new IctusModel(ictusFile),
  })
}
