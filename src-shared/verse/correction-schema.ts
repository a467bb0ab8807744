// What a correction must be, in a file and in a message of the window.
import { z } from 'zod'
import { nameOf, spell } from '../italian/spelling.ts'
import { POS } from '../italian/words/analysis.ts'
import {
  CORRECTION_ACTIONS,
  LONGEST_SHEET_ITEM,
  CORRECTION_SCOPES,
  SHEET_PARTS,
  type Correction,
} from './correction.ts'
import { ENJAMBEMENT_TYPES } from './enjambement/types.ts'
import { FORMS } from './form/names.ts'
import { METRE_NAMES } from './metre/metres.ts'

/** The schema's own faults, which it reports by their codes. */
export const CORRECTION_FAULTS = [
  'expectedWords',
  'expectedLowerCase',
  'expectedVowel',
  'expectedOneWord',
  'expectedWordStart',
  'expectedRhymeLetter',
  'expectedHeadword',
] as const

/** Written by hand, `perché` and `jeri` would match no word. `at` must go on pointing at the same letter. */
function asNamed(word: string): string {
  const name = nameOf(spell(word))
  return name.length === word.length ? name : word
}

const wordsLike = (pattern: RegExp): z.ZodType<string, string> =>
  z
    .string()
    .normalize()
    .regex(pattern, 'expectedWords')
    .refine((all) => all === all.toLowerCase(), 'expectedLowerCase')
    .transform((all) => all.replace(/[^ ']+/g, asNamed))
const words = wordsLike(/^[^\s\p{P}]+( [^\s\p{P}]+)*$/u)
/** A form by itself keeps its apostrophes: see `formName`. */
const wordsOrForm = wordsLike(/^(?:[^\s\p{P}]+( [^\s\p{P}]+)*|'?[^\s\p{P}]+'?)$/u)
const at = z.int().nonnegative()
const headword = z
  .string()
  .normalize()
  .trim()
  .regex(/^\P{Cc}{1,100}$/u, 'expectedHeadword')
const metre = z.enum(METRE_NAMES)
const verse = { scope: z.literal('verse'), words }
const poem = { scope: z.literal('poem'), words, last: words, verses: z.int().positive() }

const startsWord = (all: string, index: number): boolean => ` ${all}`[index] === ' '
const fault = (field: string, code: (typeof CORRECTION_FAULTS)[number]): { path: string[]; message: string } => ({
  path: [field],
  message: code,
})

export const correctionSchema: z.ZodType<Correction, Correction> = z.discriminatedUnion('action', [
  z
    .object({ scope: z.enum(CORRECTION_SCOPES), words, at, action: z.enum(CORRECTION_ACTIONS) })
    .refine(({ words, at }) => /[aeiouyjw]/.test(words.charAt(at).normalize('NFD')), fault('at', 'expectedVowel')),
  z
    .object({
      scope: z.enum(CORRECTION_SCOPES),
      words: wordsOrForm,
      at,
      action: z.literal('lemma'),
      lemma: headword,
      pos: z.enum(POS).optional(),
    })
    .refine(({ scope, words }) => scope === 'verse' || !words.includes(' '), fault('words', 'expectedOneWord'))
    .refine(({ words, at }) => startsWord(words, at), fault('at', 'expectedWordStart')),
  z
    .object({ scope: z.literal('word'), words: wordsOrForm, action: z.literal('group'), head: headword })
    .refine(({ words }) => !words.includes(' '), fault('words', 'expectedOneWord')),
  z.object({
    ...verse,
    action: z.literal('enjambement'),
    strength: z.enum(['none', 'weak', 'strong']),
    type: z.enum(ENJAMBEMENT_TYPES).optional(),
  }),
  z.object({ ...verse, action: z.literal('metre'), metre }),
  z
    .object({ ...verse, action: z.literal('caesura'), at: at.positive().nullable() })
    .refine(({ words, at }) => at === null || startsWord(words, at), fault('at', 'expectedWordStart')),
  z.object({
    ...verse,
    action: z.literal('rhyme'),
    letter: z
      .string()
      .toUpperCase()
      .regex(/^[A-Z]([2-9]|[1-9]\d{1,3})?$/, 'expectedRhymeLetter')
      .nullable(),
  }),
  z.object({ ...verse, action: z.literal('checked'), stresses: z.array(z.int().positive()).optional() }),
  z.object({ ...poem, action: z.literal('form'), form: z.enum(FORMS).nullable() }),
  z.object({ ...poem, action: z.literal('expect'), metres: z.array(metre).min(1) }),
  z.object({ ...poem, action: z.literal('strike'), item: z.string().min(1).max(1000) }),
  z.object({
    ...poem,
    action: z.literal('add'),
    part: z.enum(SHEET_PARTS),
    text: z.string().trim().min(1).max(LONGEST_SHEET_ITEM),
  }),
])
