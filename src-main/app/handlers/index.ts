import type { contract } from '../../../src-shared/contract/contract.ts'
import { benchHandlers } from './bench.ts'
import { clusterHandlers } from './clusters.ts'
import { corpusHandlers } from './corpus.ts'
import { correctionHandlers } from './corrections.ts'
import { engineHandlers } from './engine.ts'
import { exportHandlers } from './export.ts'
import type { Handlers } from './handlers.ts'
import { libraryHandlers } from './library.ts'
import { proofreadingHandlers } from './proofreading.ts'
import { readerHandlers } from './reader.ts'
import { similarHandlers } from './similar.ts'
import { verseHandlers } from './verse.ts'
import { vocabularyHandlers } from './vocabulary.ts'
import { windowHandlers } from './window.ts'

export const handlers: Handlers<typeof contract> = {
  ...benchHandlers,
  ...clusterHandlers,
  ...corpusHandlers,
  ...correctionHandlers,
  ...engineHandlers,
  ...exportHandlers,
  ...libraryHandlers,
  ...proofreadingHandlers,
  ...readerHandlers,
  ...similarHandlers,
  ...verseHandlers,
  ...vocabularyHandlers,
  ...windowHandlers,
}
