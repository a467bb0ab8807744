import lexiconFile from '../../../resources/lexicon/lexicon.json' with { type: 'json' }
import ictusFile from '../../../resources/verse/ictus.json' with { type: 'json' }
import tagsFile from '../../../resources/verse/tags.json' with { type: 'json' }
import vowelsFile from '../../../resources/verse/vowels.json' with { type: 'json' }
import { Lexicon, type LexiconFile } from '../../italian/lexicon.ts'
import { IctusModel } from './ictus-model.ts'
import { TagGuesser } from './tag-guesser.ts'
import { VowelModel } from './vowel-model.ts'

/** All that the engine has learned. An evaluation passes its own, trained without the test verses. */
export interface Models {
  lexicon: Lexicon
  vowels: VowelModel
  ictus: IctusModel
}

const unpacked: Partial<Models> = {}

export function shippedTags(): TagGuesser {
  return new TagGuesser(tagsFile)
}

const SHIPPED: Models = {
  get lexicon() {
    return (unpacked.lexicon ??= new Lexicon(lexiconFile as LexiconFile))
  },
  get vowels() {
    return (unpacked.vowels ??= new VowelModel(vowelsFile))
  },
  get ictus() {
    return (unpacked.ictus ??= new IctusModel(ictusFile, shippedTags()))
  },
}

/** Each is unpacked when it is first used. */
export function shippedModels(): Models {
  return SHIPPED
}
