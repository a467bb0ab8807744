// The file in which corrections travel between the application and the command line.
import { z } from 'zod'
import { CORRECTION_ACTIONS, CORRECTION_SCOPES, type Correction } from './correction.ts'

const FORMAT = 'terzina-corrections'
const VERSION = 1

const header = z.object({ format: z.literal(FORMAT), version: z.int().positive(), corrections: z.unknown().optional() })

const correction = z
  .object({
    scope: z.enum(CORRECTION_SCOPES),
    words: z
      .string()
      .normalize()
      .regex(/^[^\s\p{P}]+( [^\s\p{P}]+)*$/u, 'expected words with one space between them, and no punctuation')
      .refine((words) => words === words.toLowerCase(), 'expected lower case'),
    at: z.int().nonnegative(),
    action: z.enum(CORRECTION_ACTIONS),
  })
  .refine(({ words, at }) => /[aeiouyjw]/.test(words.charAt(at).normalize('NFD')), {
    path: ['at'],
    message: 'expected the place of a vowel in "words", counted from 0',
  })

/** JSON, a correction a line, in the order given: of two on the same thing, the later wins. */
export function formatCorrections(corrections: readonly Correction[]): string {
  const lines = corrections.map(
    ({ scope, words, at, action }) => `\n    ${JSON.stringify({ scope, words, at, action })}`,
  )
  return `{\n  "format": "${FORMAT}",\n  "version": ${VERSION},\n  "corrections": [${lines.join(',')}\n  ]\n}\n`
}

/** All of the file or none of it. Throws an error that names `path` and the cause, fit to show as it is. */
export function parseCorrections(text: string, path: string): Correction[] {
  const file = header.safeParse(parseJson(text, path))
  if (!file.success) throw new Error(`${path}: it is not a file of Terzina's corrections`)
  if (file.data.version > VERSION) {
    throw new Error(`${path}: it is in version ${file.data.version} of the format, which needs a newer Terzina`)
  }
  if (!Array.isArray(file.data.corrections)) throw new Error(`${path}: it has no list of "corrections"`)
  return file.data.corrections.map((entry: unknown, index) => {
    const parsed = correction.safeParse(entry)
    if (parsed.success) return parsed.data
    const [{ path: field, message }] = parsed.error.issues
    throw new Error(`${path}: correction ${index + 1}${field.length > 0 ? `, "${String(field[0])}"` : ''}: ${message}`)
  })
}

function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch (cause) {
    throw new Error(`${path}: it is not a file of Terzina's corrections (${(cause as Error).message})`, { cause })
  }
}
