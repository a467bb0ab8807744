import type { z } from 'zod'
import { corpusMessages } from './corpus.ts'
import { exportMessages } from './export.ts'
import { frequencyMessages } from './frequency.ts'
import { readerMessages } from './reader.ts'
import { windowMessages } from './window.ts'

/** Everything that the window may ask of the main process. The window imports only its types. */
export const contract = {
  ...corpusMessages,
  ...exportMessages,
  ...frequencyMessages,
  ...readerMessages,
  ...windowMessages,
}

export type MessageName = keyof typeof contract
export type Request<Name extends MessageName> = z.infer<(typeof contract)[Name]['request']>
export type Response<Name extends MessageName> = (typeof contract)[Name]['response']
