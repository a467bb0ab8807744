import { scramble } from './murmur.ts'

/** Numbers from 0 up to 1. Each `stream` of a seed is a sequence of its own, so restarts can run in any order. */
export function seededRandom(seed: number, stream: number = 0): () => number {
  const key = scramble(scramble(seed) + stream + 1)
  let drawn = 0
  return () => (scramble(scramble(++drawn) ^ key) >>> 0) / 2 ** 32
}
