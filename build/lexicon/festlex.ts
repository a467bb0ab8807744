import { readFileSync } from 'node:fs'
import { FINAL_ACCENT, type PartOfSpeech } from '../../src-shared/italian/lexicon.ts'
import { isVowel, isVowelAt, spell } from '../../src-shared/italian/spelling.ts'
import { debianFile } from '../downloads.ts'

/** A row of the Italian Festival lexicon, with its sounds matched to its letters. */
export interface SourceForm {
  written: string
  /** The letters, and a backquote for a final accent. */
  form: string
  letters: string
  part: PartOfSpeech
  stress: number
  /** Each unstressed i or u before a vowel, and whether it is a full vowel. */
  glides: [at: number, full: boolean][]
  sounds: string[]
}

/** Each is a form in quotation marks, its tag and its sounds. */
export function festlexRows(): string[] {
  return readFileSync(debianFile('festlex-ifd', 'usr/share/festival/dicts/ifd/lex.out'), 'latin1')
    .split('\n')
    .filter((row) => row.startsWith('("'))
}

const TAGS: readonly (readonly [RegExp, PartOfSpeech])[] = [
  [/^(S-[nc]|I|ACR|PS)/, 'name'],
  [/^S/, 'noun'],
  [/^A/, 'adjective'],
  [/^B/, 'adverb'],
  [/^V-F$/, 'infinitive'],
  [/^V-G/, 'gerund'],
  [/^V-[MFN]/, 'participle'],
  [/^V/, 'verb'],
]

/** The sound of each vowel letter, empty where it is only spelling (`ci-ao`); null if they cannot be matched. */
function align(letters: string, sounds: readonly string[], at = 0, sound = 0): string[] | null {
  if (at === letters.length) return sound === sounds.length ? [] : null
  const letter = letters[at]
  const heard = sounds[sound] ?? ''
  const fits = heard[0]?.toLowerCase() === letter || heard === { i: 'j', u: 'w' }[letter]
  const rest = isVowel(letter) && fits ? align(letters, sounds, at + 1, sound + 1) : null
  if (rest) return [heard, ...rest]
  if (isVowel(letter) && !(letter === 'i' && isVowel(letters[at + 1]))) return null
  const unsounded = align(letters, sounds, at + 1, sound)
  return unsounded && ['', ...unsounded]
}

function parseRow(row: string): SourceForm | null {
  const [, written, tag, body] = /^\("([a-zà-ù]+)" (\S+) (.*)$/.exec(row) ?? []
  if (!written) return null
  const { letters, accent } = spell(written)
  const sounds = body.match(/[A-Za-z]+1?/g) ?? []
  const heard = align(
    letters,
    sounds.filter((sound) => /^[aeEioOujw]/.test(sound)),
  )
  const stress = heard?.findLastIndex((sound) => sound.endsWith('1')) ?? -1
  if (!heard || stress < 0 || !isVowelAt(letters, stress)) return null
  const glides: SourceForm['glides'] = []
  for (let at = 0; at < letters.length; at++) {
    const open = 'iu'.includes(letters[at]) && isVowelAt(letters, at) && isVowel(letters[at + 1])
    if (open && at !== stress) glides.push([at, heard[at] === letters[at]])
  }
  const part = TAGS.find(([pattern]) => pattern.test(tag))?.[1] ?? 'function'
  const form = accent === letters.length - 1 ? letters + FINAL_ACCENT : letters
  return { written, form, letters, part, stress, glides, sounds }
}

/** The rows whose spelling is Italian. Left out are abbreviations, compounds with a hyphen and foreign words. */
export function readFestlex(): { forms: SourceForm[]; rows: number } {
  const rows = festlexRows()
  return { forms: rows.map(parseRow).filter((form) => form !== null), rows: rows.length }
}
