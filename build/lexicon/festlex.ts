import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { FINAL_ACCENT, type PartOfSpeech } from '../../src-shared/italian/lexicon.ts'
import { isVowel, isVowelAt, spell } from '../../src-shared/italian/spelling.ts'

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

const IN_PACKAGE = 'usr/share/festival/dicts/ifd/lex.out'

/** Debian's `festlex-ifd`, installed or else unpacked into the user's cache. */
function locate(): string {
  if (existsSync(`/${IN_PACKAGE}`)) return `/${IN_PACKAGE}`
  const folder = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'terzina', 'festlex-ifd')
  if (!existsSync(join(folder, IN_PACKAGE))) {
    mkdirSync(folder, { recursive: true })
    execFileSync('apt-get', ['download', 'festlex-ifd'], { cwd: folder, stdio: 'pipe' })
    const archives = readdirSync(folder).filter((name) => name.endsWith('.deb'))
    execFileSync('dpkg-deb', ['-x', archives[0], '.'], { cwd: folder })
  }
  return join(folder, IN_PACKAGE)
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
  const rows = readFileSync(locate(), 'latin1')
    .split('\n')
    .filter((row) => row.startsWith('("'))
  return { forms: rows.map(parseRow).filter((form) => form !== null), rows: rows.length }
}
