// What a verse's end sounds like, whatever the century of its spelling.

export interface SpellingRule {
  old: RegExp
  modern: string
  /** Two ends, from the stressed vowel, that the rule makes one. */
  example: readonly [string, string]
}

/** In order. They apply from the stressed vowel on, so every `i` that they touch is unstressed. */
export const SPELLING_RULES: readonly SpellingRule[] = [
  { old: /ph/g, modern: 'f', example: ['impha', 'infa'] },
  { old: /k(?=[ei])/g, modern: 'ch', example: ['anke', 'anche'] },
  { old: /k/g, modern: 'c', example: ['oko', 'oco'] },
  { old: /(?<![cg])h|h(?![ei])/g, modern: '', example: ['ancho', 'anco'] },
  { old: /(?<=[aeio])u(?=[aeio])/g, modern: 'v', example: ['aue', 'ave'] },
  { old: /(?<![sx])[cpt]?ti(?=[aeiou])/g, modern: 'zi', example: ['atia', 'azia'] },
  { old: /(?:mp|nc)t/g, modern: 'nt', example: ['ancto', 'anto'] },
  { old: /[bcp]t/g, modern: 'tt', example: ['ecto', 'etto'] },
  { old: /x(?=[aeiou])|[bp]s/g, modern: 'ss', example: ['ixo', 'isso'] },
  { old: /x|ns(?=t)/g, modern: 's', example: ['onstro', 'ostro'] },
  { old: /mp?n/g, modern: 'nn', example: ['omno', 'onno'] },
  { old: /n(?=[bp])/g, modern: 'm', example: ['enpo', 'empo'] },
  { old: /mf/g, modern: 'nf', example: ['omfo', 'onfo'] },
  { old: /[ng]?gni?(?=[aeou])/g, modern: 'gn', example: ['engnio', 'egno'] },
  { old: /[lg]gl/g, modern: 'gl', example: ['olglia', 'oglia'] },
  { old: /(?<=[aeiou])(?:cc|q)qu|qqu|ccu(?=[aeo])/g, modern: 'cqu', example: ['aqque', 'acque'] },
  { old: /(?<=[cg])ie/g, modern: 'e', example: ['accie', 'acce'] },
  { old: /(?<=.)ii$/g, modern: 'i', example: ['arii', 'ari'] },
  { old: /zzi(?=[aeou])/g, modern: 'zi', example: ['izzio', 'izio'] },
  { old: /(?<=[aeiou])z(?=[aeou]|i(?![aeou]))/g, modern: 'zz', example: ['ezo', 'ezzo'] },
]

/** Each number stands for a string, and is equal where the strings are. 0 is for none, and matches nothing. */
export interface Sound {
  /** Equal in a perfect rhyme. */
  key: string
  perfect: number
  /** With the stressed i as e and the stressed u as o. */
  sicilian: number
  /** With the last vowel too so changed, as Tuscan copyists left it: `sospiri` and `dire`. */
  tuscanised: number
  /** Without what northern and early spelling leave uncertain: doubled consonants, a glide, `sc` for `ss`. */
  loose: number
  /** The stressed vowel and the last. None when they are one and the same with no consonant after. */
  vowels: number
  /** All that follows the stressed vowel, if it has a consonant. */
  consonants: number
}

const MOST_KEPT = 20_000
const kept = new Map<string, Sound>()
const numbers = new Map<string, number>()

/** Bounds the memory. Sounds from before and after it cannot be compared. */
export function forgetSoundsIfMany(): void {
  if (kept.size < MOST_KEPT) return
  kept.clear()
  numbers.clear()
}

/** `letters` run from the stressed vowel to the word's end. */
export function soundOf(letters: string): Sound {
  let sound = kept.get(letters)
  if (sound === undefined) kept.set(letters, (sound = listen(letters)))
  return sound
}

function numberOf(letters: string): number {
  if (letters !== '' && !numbers.has(letters)) numbers.set(letters, numbers.size + 1)
  return numbers.get(letters) ?? 0
}

const opened = (vowel: string): string => (vowel === 'i' ? 'e' : vowel === 'u' ? 'o' : vowel)

function listen(letters: string): Sound {
  const key = SPELLING_RULES.reduce((spelt, { old, modern }) => spelt.replace(old, modern), letters)
  const [stressed, rest] = [key.charAt(0), key.slice(1)]
  const plain = rest
    .replace(/cq/, 'q')
    .replace(/sc(?=[ei])/, 's')
    .replace(/([^aeiou])\1/g, '$1')
    .replace(/(?<=[^aeiou])i(?=[aeou])/, '')
  return {
    key,
    perfect: numberOf(key),
    sicilian: numberOf(opened(stressed) + rest),
    tuscanised: numberOf(opened(stressed) + rest.slice(0, -1) + opened(rest.slice(-1))),
    loose: numberOf(stressed + plain),
    vowels: numberOf(rest === '' ? '' : stressed + (/[aeiou]$/.exec(rest)?.[0] ?? '')),
    consonants: numberOf(/[^aeiou]/.test(rest) ? rest : ''),
  }
}
