import type { contract } from '../../../src-shared/contract/contract.ts'
import { benchHandlers } from './bench.ts'
import { catalogueHandlers } from './catalogue.ts'
import { corpusHandlers } from './corpus.ts'
import { correctionHandlers } from './corrections.ts'
import { echoHandlers } from './echoes.ts'
import { encoderHandlers } from './encoder.ts'
import { engineHandlers } from './engine.ts'
import { exportHandlers } from './export.ts'
import type { Handlers } from './handlers.ts'
import { lemmaHandlers } from './lemmas.ts'
import { libraryHandlers } from './library.ts'
import { lookUpHandlers } from './look-up.ts'
import { proofreadingHandlers } from './proofreading.ts'
import { readerHandlers } from './reader.ts'
import { rulingHandlers } from './rulings.ts'
import { selectionHandlers } from './selections.ts'
import { typedHandlers } from './typed.ts'
import { sheetHandlers } from './sheet.ts'
import { verseHandlers } from './verse.ts'
import { windowHandlers } from './window.ts'

export const handlers: Handlers<typeof contract> = {
  ...benchHandlers,
  ...catalogueHandlers,
  ...corpusHandlers,
  ...correctionHandlers,
  ...echoHandlers,
  ...encoderHandlers,
  ...engineHandlers,
  ...exportHandlers,
  ...lemmaHandlers,
  ...libraryHandlers,
  ...lookUpHandlers,
  ...proofreadingHandlers,
  ...readerHandlers,
  ...rulingHandlers,
  ...selectionHandlers,
  ...typedHandlers,
  ...sheetHandlers,
  ...verseHandlers,
  ...windowHandlers,
}
