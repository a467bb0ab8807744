import type { contract } from '../../../src-shared/contract/contract.ts'
import { corpusHandlers } from './corpus.ts'
import { exportHandlers } from './export.ts'
import { frequencyHandlers } from './frequency.ts'
import type { Handlers } from './handlers.ts'
import { readerHandlers } from './reader.ts'
import { windowHandlers } from './window.ts'

export const handlers: Handlers<typeof contract> = {
  ...corpusHandlers,
  ...exportHandlers,
  ...frequencyHandlers,
  ...readerHandlers,
  ...windowHandlers,
}
