import { WrongUse } from '../../language/message.ts'
import type { Layer } from '../../layers/layer.ts'
import { scansion } from '../../layers/scansion.ts'
import type { Unit } from '../../text/unit.ts'
import type { ScannedVerse } from '../../verse/poem.ts'
import type { VerseDetails } from '../../verse/record.ts'
import { choice, toggle } from '../parameters.ts'
import { checkExcel, cite, columns, excel, query } from '../query.ts'
import { NO_DETAILS, verseDetails } from './details.ts'
import { SCAN_FORMATS, scanWriter, type RecordFormat, type ScanWriterOptions } from './formats.ts'
import { taggedStretches, teiStretches, writeTei } from './tei/file.ts'

type Reached = Pick<ScannedVerse, 'poem' | 'stanza'>
type Written =
  { utf8: Uint8Array; reached: Reached | null } | { unit: Unit; verses: ScannedVerse[]; details: VerseDetails }

const reachedBy = (verses: readonly ScannedVerse[]): Reached | null =>
  verses.length > 0 ? { poem: verses.at(-1)!.poem, stanza: verses.at(-1)!.stanza } : null

/** The rest of a unit that was cut is not yet written, since its poems and stanzas count on from those before. */
const written = (hasDetails: boolean): Layer<Written, { format: RecordFormat } & ScanWriterOptions> => ({
  name: hasDetails ? 'written scan with details' : 'written scan',
  version: 1,
  needs: hasDetails ? [scansion, verseDetails] : [scansion],
  open({ format, ...options }) {
    const writer = scanWriter(format, options)
    return (unit, layerOf) => {
      const [verses, details] = [layerOf(scansion), hasDetails ? layerOf(verseDetails) : NO_DETAILS]
      if (unit.before) return { unit, verses, details }
      return { utf8: writer.unit(unit, verses, details), reached: reachedBy(verses) }
    }
  },
})
const [writtenScan, writtenWithDetails] = [written(false), written(true)]

const scan = query({
  help: {
    summary: "print each verse's syllables, stresses, metre, rhyme and form",
    description:
      'Print a record for each verse: its syllables, stresses, metre, rhyme and form, and whether it is irregular. ' +
      "Headings, speakers' names and prose give no record; TEI keeps them as text.",
    examples: [
      'terzina scan inferno.txt',
      'terzina scan canzoniere.xml --format csv --excel --output verses.csv',
      'terzina scan inferno.txt --corrections mine.json --format tei --output inferno.xml',
    ],
  },
  parameters: {
    format: choice(SCAN_FORMATS, { flag: '--format <FORMAT>', help: 'JSON Lines, CSV, or TEI P5', default: 'jsonl' }),
    excel,
    columns,
    cite,
    lemmas: toggle({ flag: '--lemmas', help: 'in TEI, mark each word with its lemma and part of speech' }),
  },
  needs: [writtenScan, writtenWithDetails, teiStretches, taggedStretches],
  check(values) {
    checkExcel(values)
    if (values.lemmas && values.format !== 'tei') throw new WrongUse('lemmasAreForTei', { format: values.format })
    if (values.format === 'csv') scanWriter(values.format, values)
  },
  async write(run, { format, lemmas, ...values }, output) {
    if (format === 'tei') return writeTei(run, output, lemmas)
    const [{ write }, writer] = [output, scanWriter(format, values)]
    let reached: Reached | null = null
    await write(writer.opening)
    for await (const { value } of run.each(writer.printsDetails ? writtenWithDetails : writtenScan, {
      ...values,
      format,
    })) {
      if ('utf8' in value) {
        reached = value.reached
        await write(value.utf8)
        continue
      }
      for (const verse of value.verses) {
        verse.stanza += reached?.stanza ?? 0
        verse.poem += (reached?.poem ?? 1) - 1
      }
      reached = reachedBy(value.verses) ?? reached
      await write(writer.unit(value.unit, value.verses, value.details))
    }
  },
})

export const queries = { scan }
