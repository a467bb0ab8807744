import type { z } from 'zod'
import { benchMessages } from './bench.ts'
import { clusterMessages } from './clusters.ts'
import { corpusMessages } from './corpus.ts'
import { correctionMessages } from './corrections.ts'
import { engineMessages } from './engine.ts'
import { exportMessages } from './export.ts'
import { frequencyMessages } from './frequency.ts'
import { libraryMessages } from './library.ts'
import { metreMessages } from './metre.ts'
import { proofreadingMessages } from './proofreading.ts'
import { readerMessages } from './reader.ts'
import { similarMessages } from './similar.ts'
import { verseMessages } from './verse.ts'
import { vocabularyMessages } from './vocabulary.ts'
import { windowMessages } from './window.ts'

/** Everything that the window may ask of the main process. The window imports only its types. */
export const contract = {
  ...benchMessages,
  ...clusterMessages,
  ...corpusMessages,
  ...correctionMessages,
  ...engineMessages,
  ...exportMessages,
  ...frequencyMessages,
  ...libraryMessages,
  ...metreMessages,
  ...proofreadingMessages,
  ...readerMessages,
  ...similarMessages,
  ...verseMessages,
  ...vocabularyMessages,
  ...windowMessages,
}

export type MessageName = keyof typeof contract
export type Request<Name extends MessageName> = z.infer<(typeof contract)[Name]['request']>
export type Response<Name extends MessageName> = (typeof contract)[Name]['response']
