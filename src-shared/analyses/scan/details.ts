// What a record tells beyond the scansion. It takes the tagger, so it is made only where it is printed.
import { enjambements } from '../../layers/enjambements.ts'
import type { Layer } from '../../layers/layer.ts'
import type { VerseDetails } from '../../verse/record.ts'

export const verseDetails: Layer<VerseDetails> = {
  name: 'verse details',
  version: 1,
  needs: [enjambements],
  open: () => (_, layerOf) => ({ enjambements: layerOf(enjambements) }),
}

/** For a table with no column that shows them. */
export const NO_DETAILS: VerseDetails = { enjambements: {} }
