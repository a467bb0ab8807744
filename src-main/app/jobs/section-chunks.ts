// The application's jobs carry their texts, which come from the library: its overrides are then already applied, and
// the corpus's folder need not be there.
import type { Chunk } from '../../../src-shared/analyses/job.ts'
import type { StoredSection } from '../stored/sections.ts'

/** Its `bytes` count sections, since their number is known before they are read. */
export interface SectionChunk<Section = StoredSection> extends Chunk {
  sections: Section[]
}

const CHUNK = { characters: 100_000, sections: 500 }

export async function* inChunks<Section extends StoredSection>(
  all: AsyncIterable<Section>,
): AsyncGenerator<SectionChunk<Section>> {
  let [sections, characters] = [[] as Section[], 0]
  for await (const section of all) {
    characters += section.text.length
    if (sections.push(section) < CHUNK.sections && characters < CHUNK.characters) continue
    yield { sections, bytes: sections.length }
    sections = []
    characters = 0
  }
  if (sections.length > 0) yield { sections, bytes: sections.length }
}
