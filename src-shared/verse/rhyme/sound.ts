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

export interface Sound {
  /** Equal in a perfect rhyme. */
  key: string
  /** With the stressed i as e and the stressed u as o. */
  sicilian: string
  /** Without what northern and early spelling leave uncertain: doubled consonants, a glide, `sc` for `ss`. */
  loose: string
  /** The stressed vowel and the last. Empty when they are one and the same with no consonant after. */
  vowels: string
}

const MOST_KEPT = 20_000
const kept = new Map<string, Sound>()

/** `letters` run from the stressed vowel to the word's end. */
export function soundOf(letters: string): Sound {
  let sound = kept.get(letters)
  if (sound === undefined) {
    if (kept.size >= MOST_KEPT) kept.clear()
    kept.set(letters, (sound = listen(letters)))
  }
  return sound
}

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
    sicilian: (stressed === 'i' ? 'e' : stressed === 'u' ? 'o' : stressed) + rest,
    loose: stressed + plain,
    vowels: rest === '' ? '' : stressed + (/[aeiou]$/.exec(rest)?.[0] ?? ''),
  }
}
