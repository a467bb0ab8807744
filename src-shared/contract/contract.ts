import type { z } from 'zod'
import type { QueryAnswer, QueryName, QueryRequest } from '../analyses/registry.ts'
import { benchMessages } from './bench.ts'
import { catalogueMessages } from './catalogue.ts'
import { corpusMessages } from './corpus.ts'
import { correctionMessages } from './corrections.ts'
import { echoMessages } from './echoes.ts'
import { encoderMessages } from './encoder.ts'
import { engineMessages } from './engine.ts'
import { exportMessages } from './export.ts'
import { lemmaMessages } from './lemmas.ts'
import { libraryMessages } from './library.ts'
import { lookUpMessages } from './look-up.ts'
import { proofreadingMessages } from './proofreading.ts'
import { readerMessages } from './reader.ts'
import { rulingMessages } from './rulings.ts'
import { selectionMessages } from './selections.ts'
import { typedMessages } from './typed.ts'
import { sheetMessages } from './sheet.ts'
import { verseMessages } from './verse.ts'
import { windowMessages } from './window.ts'

/** What the window may ask of the main process, besides the queries of the registry. The window imports only its types. */
export const contract = {
  ...benchMessages,
  ...catalogueMessages,
  ...corpusMessages,
  ...correctionMessages,
  ...echoMessages,
  ...encoderMessages,
  ...engineMessages,
  ...exportMessages,
  ...lemmaMessages,
  ...libraryMessages,
  ...lookUpMessages,
  ...proofreadingMessages,
  ...readerMessages,
  ...rulingMessages,
  ...selectionMessages,
  ...typedMessages,
  ...sheetMessages,
  ...verseMessages,
  ...windowMessages,
}

type Own = typeof contract

export type MessageName = keyof Own | QueryName
export type Request<Name extends MessageName> = Name extends keyof Own
  ? z.infer<Own[Name]['request']>
  : Name extends QueryName
    ? QueryRequest<Name>
    : never
export type Response<Name extends MessageName> = Name extends keyof Own
  ? Own[Name]['response']
  : Name extends QueryName
    ? QueryAnswer<Name>
    : never
