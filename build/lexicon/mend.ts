import type { SourceForm } from './festlex.ts'

/** Where the source gives an i or u a syllable that dictionaries do not. The letter is the match's first. */
const GLIDES = [
  /(?<!sp|sv|inv|avv|ovv|rinv|dev|travv?|obl|esp|sc|ampl)ia(?:mo|te)$/,
  /(?<=v)ien[ei]$|(?<=v)iene/,
  /(?<=^p)iu$/,
  /(?<=[cg]h)i(?=[ae])/,
  /(?<=sicil|traged|commed|^d(?=iari)|^con(?=iug))i/,
]
/** And where it denies one. */
const FULL_VOWELS = [/(?<=^sc)i(?=a(?:re|t|nd|v[aio]))/]

/** The source lets the stress of some verbs in -isco stray from that i. */
const INCHOATIVE = /(?<=[aeiou].*)isc(?:[aeio]|[ao]no)$/

export function mend(form: SourceForm): SourceForm {
  const matchesAt = (patterns: readonly RegExp[], at: number): boolean =>
    patterns.some((pattern) => form.letters.search(pattern) === at)
  const glides = form.glides.map(([at, full]): [number, boolean] => [
    at,
    matchesAt(FULL_VOWELS, at) || (full && !matchesAt(GLIDES, at)),
  ])
  const inchoative = form.part === 'verb' ? form.letters.search(INCHOATIVE) : -1
  return { ...form, glides, stress: inchoative < 0 ? form.stress : inchoative }
}
