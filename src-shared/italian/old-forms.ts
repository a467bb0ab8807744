import { FINAL_ACCENT } from './lexicon.ts'

/** Old endings, stressed on their first vowel, with the modern endings that prove the word such a verb. */
export const OLD_ENDINGS: readonly { old: RegExp; modern: readonly string[]; example: string }[] = [
  { old: /ea(?:no|mo|si|mi|ti|ne|lo|la|le|gli)?$/, modern: ['eva'], example: 'dicea' },
  { old: /(?<=r)i(?:a|ano|eno|e)$/, modern: ['ebbe'], example: 'saria' },
  { old: /i(?:a|e)(?:no|si|mi|ne)?$/, modern: ['iva', 'eva'], example: 'sentia' },
  { old: /io$/, modern: [`i${FINAL_ACCENT}`], example: 'morio' },
  { old: /eo$/, modern: ['eva'], example: 'poteo' },
  { old: /aro$/, modern: ['arono'], example: 'andaro' },
  { old: /ero$/, modern: ['erono'], example: 'potero' },
  { old: /iro$/, modern: ['irono'], example: 'saliro' },
  { old: /ai$/, modern: ['are', 'ava', `a${FINAL_ACCENT}`], example: 'trovai' },
  { old: /ei$/, modern: ['eva', 'ebbe'], example: 'potei' },
  { old: /ii$/, modern: ['iva'], example: 'sentii' },
]

export const U_FOR_V = /(?<=[aeio])u(?=[aeio])/g

export const MAY_END_OLD = /[aei][aeio](?:[a-z]{2,3})?$|[aei]ro$/

/** The spellings of early printings (`gratia`), then old Tuscan forms (`priego`, `truovo`, `cigne`). */
export const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/ph/g, 'f'],
  [/(?<![cg])h|(?<=c)h(?![ei])/g, ''],
  [/(?<=n)ti(?=[ae]$)/, 'z'],
  [/(?<=[aeionr])[ct]?ti(?=[aeo])/g, 'zi'],
  [/[cp]t/g, 'tt'],
  [/x/g, 's'],
  [/(?<=^[aeiou]|^su)b(?=s[ct])|(?<=[io])n(?=s[pt])/, ''],
  [/(?<=gn)i(?=[aeou])/, ''],
  [/(?<=gn|gl|gli)uo/, 'o'],
  [U_FOR_V, 'v'],
  [/(?<=r)ie(?=[^aeiou])/, 'e'],
  [/(?<=[rp])uo/, 'o'],
  [/(?<=[aiu])gn(?=[ei])/, 'ng'],
  [/^gitt/, 'gett'],
  [/(?<=[cg])ie(?=[^aeiou])/, 'e'],
  [/(?<=..[tv])e(?=ne$)/, 'ie'],
]
export const MAY_BE_OLD = new RegExp(RESPELLINGS.map(([old]) => old.source).join('|'))
