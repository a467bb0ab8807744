// The file in which corrections travel between the application and the command line.
import { z } from 'zod'
import { message, messageOf, Refusal, type Message } from '../language/message.ts'
import type { LayoutRuling } from '../text/rulings/ruling.ts'
import { layoutRuling } from '../text/rulings/schema.ts'
import { CORRECTION_FAULTS, correctionSchema } from './correction-schema.ts'
import { isOnVowel, type Correction } from './correction.ts'

const FORMAT = 'terzina-corrections'
/** Version 2 adds `layout`, and the corrections that are not on a vowel. */
const VERSION = 2

const header = z.object({
  format: z.literal(FORMAT),
  version: z.int().positive(),
  corrections: z.unknown().optional(),
  layout: z.unknown().optional(),
})

export interface CorrectionsFile {
  corrections: Correction[]
  rulings: LayoutRuling[]
}

/**
 * JSON, an entry a line, in the order given: of two on the same thing, the later wins. Where version 1 suffices
 * it is of that version, which every release reads.
 */
export function formatCorrections(corrections: readonly Correction[], rulings: readonly LayoutRuling[] = []): string {
  const list = (entries: object[]): string =>
    `[${entries.map((entry) => `\n    ${JSON.stringify(entry)}`).join(',')}\n  ]`
  const own = list(corrections.map(entryOf))
  const layout = rulings.length > 0 ? `,\n  "layout": ${list(rulings.map((ruling) => layoutRuling.parse(ruling)))}` : ''
  const version = layout || !corrections.every(isOnVowel) ? VERSION : 1
  return `{\n  "format": "${FORMAT}",\n  "version": ${version},\n  "corrections": ${own}${layout}\n}\n`
}

function entryOf(correction: Correction): object {
  if (!isOnVowel(correction)) return correctionSchema.parse(correction)
  const { scope, words, at, action } = correction
  return { scope, words, at, action }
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
    const parsed = correctionSchema.safeParse(entry)
    if (parsed.success) return parsed.data
    const [issue] = parsed.error.issues
    const fault = CORRECTION_FAULTS.find((code) => code === issue.message)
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
