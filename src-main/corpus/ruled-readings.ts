// The user's rulings on the layout, applied to a file before its places are found and its units cut.
import { message, type Message } from '../../src-shared/language/message.ts'
import type { RuledPart } from '../../src-shared/text/rulings/ruled-document.ts'
import { FileToRule, type Ruled } from '../../src-shared/text/rulings/ruled-file.ts'
import type { LayoutRuling } from '../../src-shared/text/rulings/ruling.ts'
import type { Reading } from './reading.ts'

const QUOTED_LENGTH = 60

/** `struck` and `starts` are as `FileToRule` gives them. */
export function ruleReadings(
  path: string,
  readings: readonly Reading[],
  rulings: readonly LayoutRuling[],
): Pick<Ruled, 'struck' | 'starts'> & { readings: Reading[]; warnings: Message[]; sample: string } {
  const documents = readings.map(({ document }) => document)
  const file = new FileToRule(path, documents)
  const { parts, struck, starts } = file.apply(rulings)
  return {
    readings: parts.map((part, at) => ruledReading(readings[at], part)),
    struck,
    starts,
    warnings: rulings.flatMap(({ line }, at) => (struck[at] === 0 ? unplaced(line) : [])),
    sample: file.sample.toString(),
  }
}

function unplaced(line: string): Message {
  return message('unplacedRuling', { line: line.length > QUOTED_LENGTH ? `${line.slice(0, QUOTED_LENGTH)}…` : line })
}

/** The later pieces of a table's row that is split are `id.2`, `id.3` and so on. */
function ruledReading(reading: Reading, { document, origins }: RuledPart): Reading {
  const { passages } = reading
  if (passages === null) return { ...reading, document }
  let piece = 0
  const own = origins.map((origin, at) => {
    piece = origins[at - 1] === origin ? piece + 1 : 1
    if (piece === 1) return passages[origin]
    const [section, id] = [document.sections[at], `${passages[origin].id}.${piece}`]
    section.title ??= id
    section.path &&= section.path.map((division) => ({ ...division, n: id }))
    return { ...passages[origin], id }
  })
  return { ...reading, document, passages: own }
}
