// The file in which corrections travel between the application and the command line.
import { z } from 'zod'
import { nameOf, spell } from '../italian/spelling.ts'
import { because } from '../language/because.ts'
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
      .regex(/^[^\s\p{P}]+( [^\s\p{P}]+)*$/u, because('expectedWords'))
      .refine((words) => words === words.toLowerCase(), because('expectedLowerCase'))
      .transform((words) => words.replace(/\S+/g, asNamed)),
    at: z.int().nonnegative(),
    action: z.enum(CORRECTION_ACTIONS),
  })
  .refine(({ words, at }) => /[aeiouyjw]/.test(words.charAt(at).normalize('NFD')), {
    path: ['at'],
    message: because('expectedVowel'),
  })

/** Written by hand, `perché` and `jeri` would match no word. `at` must go on pointing at the same letter. */
function asNamed(word: string): string {
  const name = nameOf(spell(word))
  return name.length === word.length ? name : word
}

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
  if (!file.success) throw new Error(`${path}: ${because('notCorrections')}`)
  if (file.data.version > VERSION) {
    throw new Error(`${path}: ${because('newerCorrections', file.data.version)}`)
  }
  if (!Array.isArray(file.data.corrections)) throw new Error(`${path}: ${because('noCorrections')}`)
  return file.data.corrections.map((entry: unknown, index) => {
    const parsed = correction.safeParse(entry)
    if (parsed.success) return parsed.data
    const [{ path: field, message }] = parsed.error.issues
    const place = because('inCorrection', index + 1) + (field.length > 0 ? `, "${String(field[0])}"` : '')
    throw new Error(`${path}: ${place}: ${message}`)
  })
}

function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch (cause) {
    throw new Error(`${path}: ${because('brokenCorrections', (cause as Error).message)}`, { cause })
  }
}
