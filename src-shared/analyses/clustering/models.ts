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
