import { namesFile } from '../../src-shared/text/rulings/ruling.ts'
import { displayName } from './file-names.ts'
import type { Part } from './part.ts'
import { partsOf } from './parts.ts'
import { readPart } from './read-part.ts'
import type { Reading, ReadOptions } from './reading.ts'
import type { Source } from './source.ts'

/** As `partsOf`. A file that a ruling names is read here and whole, and its parts carry their readings. */
export async function* ruledPartsOf(source: Source, options: ReadOptions): AsyncGenerator<Part> {
  const path = displayName(source.path)
  const rulings = (options.rulings ?? []).filter((ruling) => namesFile(ruling, path))
  if (rulings.length === 0) return yield* partsOf(source, options)
  const [parts, read]: [Part[], Reading[]] = [[], []]
  for await (const { bytes, table, ...part } of partsOf(source, options)) {
    parts.push(part)
    read.push(await readPart({ ...part, bytes, table }, options))
  }
  const { readings, warnings } = (await import('./ruled-readings.ts')).ruleReadings(path, read, rulings)
  for (const message of warnings) readings[0].warnings.push({ about: 'content', message })
  yield* parts.map((part, at) => ({ ...part, reading: readings[at] }))
}
