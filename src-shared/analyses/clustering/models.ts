import type { Run } from '../run.ts'
import type { TextPassage } from '../similarity/passages.ts'

/** The encoders that the window offers. The first is the default, since it was trained on Italian too. */
export const MODELS = [
  { name: 'sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2', megabytes: 480, multilingual: true },
  { name: 'Xenova/all-MiniLM-L6-v2', megabytes: 91, multilingual: false },
] as const

export interface Encoded {
  vector: Float32Array
  /** The passage was longer than the model reads, and only its beginning counts. */
  isCut: boolean
}

export type TimedVector = Encoded & { milliseconds: number }

export interface Encoder {
  fingerprint: string
  mostTokens: number
  encode(run: Run, passages: readonly TextPassage[]): Promise<TimedVector[]>
}

/** It is not looked for, or downloaded, until it is needed. */
export type NamedModel = { name: string; open(): Promise<Encoder> }
