import { layOut } from '../../src-shared/text/layout/lay-out.ts'
import { decodeText } from './encoding.ts'
import { readRange } from './file-bytes.ts'
import type { Part } from './parts.ts'
import { asReadError } from './read-error.ts'
import type { ReadOptions, Reading } from './reading.ts'

/** The heavy step, meant for a worker. Throws `ReadError`. */
export async function readPart(part: Part, options: ReadOptions = {}): Promise<Reading> {
  try {
    const bytes = part.bytes ?? (await readRange(part.source.path, part.start, part.end))
    const { text, encoding, warning } = await decodeText(bytes, part.encoding ?? undefined)
    const tei = part.format === 'tei' ? (await import('./tei/read-tei.ts')).readTei(text) : null
    return {
      document: tei?.document ?? (options.textOnly ? { text, sections: [] } : layOut(text, options)),
      format: part.format,
      encoding,
      title: tei?.title ?? null,
      author: tei?.author ?? null,
      label: options.label ?? part.source.folder,
      language: options.language ?? null,
      passages: null,
      warnings: warning === null ? [] : [{ about: 'encoding', message: warning }],
    }
  } catch (error) {
    throw asReadError(part.source.name, error)
  }
}
