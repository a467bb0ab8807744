import type { Syllabifier } from '../../../src-shared/syllables/syllabifier.ts'
import { syllabifierFor } from '../../../src-shared/syllables/syllabifier-cache.ts'
import type { Library } from '../../library/client.ts'

/** The engine, with the scholar's corrections as they stand now. */
export async function syllabifierOf(library: Library): Promise<Syllabifier> {
  return syllabifierFor(await library.correctionsInForce())
}
