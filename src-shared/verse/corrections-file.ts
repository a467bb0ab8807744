// The file in which corrections travel between the application and the command line.
import { z } from 'zod'
import { nameOf, spell } from '../italian/spelling.ts'
import { message, messageOf, Refusal, type Message } from '../language/message.ts'
import type { LayoutRuling } from '../text/rulings/ruling.ts'
import { layoutRuling } from '../text/rulings/schema.ts'
import { CORRECTION_ACTIONS, CORRECTION_SCOPES, type Correction } from './correction.ts'

const FORMAT = 'terzina-corrections'
/** Version 2 adds `layout`. */
const VERSION = 2

const header = z.object({
  format: z.literal(FORMAT),
  version: z.int().positive(),
  corrections: z.unknown().optional(),
  layout: z.unknown().optional(),
})

/** The schema's own faults, which it reports by their codes. */
const FAULTS = ['expectedWords', 'expectedLowerCase', 'expectedVowel'] as const

const correction = z
  .object({
    scope: z.enum(CORRECTION_SCOPES),
    words: z
      .string()
      .normalize()
      .regex(/^[^\s\p{P}]+( [^\s\p{P}]+)*$/u, 'expectedWords')
      .refine((words) => words === words.toLowerCase(), 'expectedLowerCase')
      .transform((words) => words.replace(/\S+/g, asNamed)),
    at: z.int().nonnegative(),
    action: z.enum(CORRECTION_ACTIONS),
  })
  .refine(({ words, at }) => /[aeiouyjw]/.test(words.charAt(at).normalize('NFD')), {
    path: ['at'],
    message: 'expectedVowel',
  })

/** Written by hand, `perché` and `jeri` would match no word. `at` must go on pointing at the same letter. */
function asNamed(word: string): string {
  const name = nameOf(spell(word))
  return name.length === word.length ? name : word
}

export interface CorrectionsFile {
  corrections: Correction[]
  rulings: LayoutRuling[]
}

/**
 * JSON, an entry a line, in the order given: of two on the same thing, the later wins. Without rulings it is of
 * version 1, which every release reads.
 */
export function formatCorrections(corrections: readonly Correction[], rulings: readonly LayoutRuling[] = []): string {
  const list = (entries: object[]): string =>
    `[${entries.map((entry) => `\n    ${JSON.stringify(entry)}`).join(',')}\n  ]`
  const own = list(corrections.map(({ scope, words, at, action }) => ({ scope, words, at, action })))
  const layout = rulings.length > 0 ? `,\n  "layout": ${list(rulings.map((ruling) => layoutRuling.parse(ruling)))}` : ''
  return `{\n  "format": "${FORMAT}",\n  "version": ${layout ? VERSION : 1},\n  "corrections": ${own}${layout}\n}\n`
}

/** All of the file or none of it. Throws an error that names `path` and the cause, fit to show as it is. */
export function parseCorrections(text: string, path: string): CorrectionsFile {
  const refusal = (cause: Message): Error => new Refusal('about', { subject: path, cause })
  const file = header.safeParse(parseJson(text, path))
  if (!file.success) throw refusal(message('notCorrections'))
  if (file.data.version > VERSION) {
    throw refusal(message('newerCorrections', { version: file.data.version }))
  }
  if (!Array.isArray(file.data.corrections)) throw refusal(message('noCorrections'))
  const { layout = [] } = file.data
  if (!Array.isArray(layout)) throw refusal(message('noRulings'))
  const rulings = layout.map((entry: unknown, index) => {
    const parsed = layoutRuling.safeParse(entry)
    if (parsed.success) return parsed.data
    const [{ path, message: cause }] = parsed.error.issues
    throw refusal(message('inRuling', { number: index + 1, cause: [...path, cause].join(': ') }))
  })
  const corrections = file.data.corrections.map((entry: unknown, index) => {
    const parsed = correction.safeParse(entry)
    if (parsed.success) return parsed.data
    const [issue] = parsed.error.issues
    const fault = FAULTS.find((code) => code === issue.message)
    const values = { number: index + 1, cause: fault ? message(fault) : issue.message }
    if (issue.path.length === 0) throw refusal(message('inCorrection', values))
    throw refusal(message('inCorrectionField', { ...values, field: String(issue.path[0]) }))
  })
  return { corrections, rulings }
}

function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch (cause) {
    throw new Refusal('about', { subject: path, cause: message('brokenCorrections', { cause: messageOf(cause) }) })
  }
}
