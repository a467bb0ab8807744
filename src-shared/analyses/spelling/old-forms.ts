// The forms that verse and early prose make from a listed word. No list could hold them all.
import { FINAL_ACCENT, type Lexicon, type PartOfSpeech } from '../../italian/lexicon.ts'

export interface OldForm {
  name: string
  written: RegExp
  /** What the written part may stand for. */
  listed: readonly string[]
  /** As written, and as listed. */
  example: readonly [string, string]
}

// prettier-ignore
export const SHORTENINGS: readonly OldForm[] = [
  { name: 'apocope', written: /(?<=.[aeiou][lrn])$/, listed: ['e', 'o', 'i'], example: ['cammin', 'cammino'] },
  { name: 'apocope of -mo', written: /(?<=.[aei]m)$/, listed: ['o'], example: ['andiam', 'andiamo'] },
  { name: 'apocope of -llo', written: /(?<=..[aeu]l)$/, listed: ['lo'], example: ['augel', 'augello'] },
  { name: 'apocope of -nno', written: /(?<=.an)$/, listed: ['no'], example: ['saran', 'saranno'] },
  { name: 'apocope of -rre', written: /(?<=.[aou]r)$/, listed: ['re'], example: ['condur', 'condurre'] },
]

// prettier-ignore
export const OLD_FORMS: readonly OldForm[] = [
  { name: 'imperfect without v', written: /(?<=..[ei])a(no)?$/, listed: ['va$1'], example: ['avea', 'aveva'] },
  { name: 'imperfect in -ieno', written: /(?<=..)ieno$/, listed: ['evano', 'ivano'], example: ['movieno', 'movevano'] },
  { name: 'conditional in -ria', written: /(?<=..r)ia$/, listed: ['ebbe'], example: ['saria', 'sarebbe'] },
  { name: 'conditional in -riano', written: /(?<=..r)(?:i[ae]|ebbo)no$/, listed: ['ebbero'], example: ['sariano', 'sarebbero'] },
  { name: 'short past', written: /(?<=..[aiu]r)(?:o|no)?$/, listed: ['ono'], example: ['gridaro', 'gridarono'] },
  { name: 'past in -ono', written: /(?<=.ss)[oi]no$/, listed: ['ero'], example: ['dissono', 'dissero'] },
  { name: 'past in -io', written: /(?<=...)[iì]o$/, listed: ['ì'], example: ['uscìo', 'uscì'] },
  { name: 'past in -eo', written: /(?<=...)eo$/, listed: ['é'], example: ['poteo', 'poté'] },
  { name: 'noun in -ade', written: /(?<=...t)a[dt]e$/, listed: ['à'], example: ['cittade', 'città'] },
  { name: 'noun in -ude', written: /(?<=...t)u[dt]e$/, listed: ['ù'], example: ['virtude', 'virtù'] },
  { name: 'o for uo', written: /(?<=^[a-z]{0,3}[cfmnrstv])o(?=[clnrtv][aeiou])/, listed: ['uo'], example: ['core', 'cuore'] },
  { name: 'i before impure s', written: /^i(?=s[cfgmpqtv]...)/, listed: [''], example: ['istrada', 'strada'] },
  { name: 'j for i', written: /(?<=[aeiou])j|j$|^j(?=[aeou])/, listed: ['i'], example: ['gioja', 'gioia'] },
  { name: 'plural in -ii', written: /(?<=...)(?:ii|î)$/, listed: ['i'], example: ['vizii', 'vizi'] },
]

const ENCLITIC = /(?:[mtscv]i|ne|l[oaie]|gli|(?:[mtscv]e|glie)(?:l[oaie]|ne|[ln]))$/
const HOSTS: readonly PartOfSpeech[] = ['verb', 'infinitive', 'gerund', 'participle']

type IsListed = (form: string) => boolean

export function sourcesOf(form: string, { written, listed }: OldForm): string[] {
  return written.test(form) ? listed.map((part) => form.replace(written, part)) : []
}

export function isMadeFromListed(form: string, isListed: IsListed, lexicon: Lexicon): boolean {
  const isOld = (whole: string): boolean => OLD_FORMS.some((rule) => sourcesOf(whole, rule).some(isListed))
  return (
    isOld(form) ||
    hasEnclitic(form, lexicon) ||
    SHORTENINGS.some((rule) => sourcesOf(form, rule).some((whole) => isListed(whole) || isOld(whole)))
  )
}

/** `dirgli`, `vedendolo`, `parvemi`, `mostrommi`. */
function hasEnclitic(form: string, lexicon: Lexicon): boolean {
  const host = form.replace(ENCLITIC, '')
  if (host === form || host.length < 3 || !/^[a-z]+$/.test(form)) return false
  const isVerb = (verb: string): boolean =>
    lexicon.entriesOf(verb).some(({ parts }) => parts.some((part) => HOSTS.includes(part)))
  // After a final stress the pronoun's consonant is doubled.
  if (host.at(-1) === form[host.length] && isVerb(host.slice(0, -1) + FINAL_ACCENT)) return true
  if (/[aeiou]$/.test(host)) return isVerb(host)
  return /[aeiou][rnm]$/.test(host) && ['e', 'o', 're'].some((lost) => isVerb(host + lost))
}
