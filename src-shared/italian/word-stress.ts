import { movedStress, usualStress } from './known-stresses.ts'
import { FINAL_ACCENT, type Lexicon, type PartOfSpeech } from './lexicon.ts'
import { isElided, isVowel, vowelsOf, type Spelling } from './spelling.ts'
import {
  ON_ANTEPENULTIMATE_GROUP,
  ON_LAST_GROUP,
  ON_PENULTIMATE_GROUP,
  placeOfStress,
  stressAtPlace,
} from './stress-place.ts'

/** One way to stress a word. */
export interface Stress {
  /** The stressed letter. */
  at: number
  /** How much less likely it is than the first, as a natural logarithm. */
  cost: number
  parts: readonly PartOfSpeech[]
  /** It supposes a final accent that the text does not print: `cosi` for `così`. */
  accentless?: boolean
}

const HOMOGRAPH = 1.5
const SECOND_GUESS = 2
const MOVED_BY_CUSTOM = 1.5
const MOVED = 6
const VERB: readonly PartOfSpeech[] = ['verb']
const VERB_FORMS: readonly PartOfSpeech[] = ['verb', 'infinitive', 'gerund', 'participle']

/** Old endings, stressed on their first vowel, with the modern endings that prove the word such a verb. */
const OLD_ENDINGS: readonly { old: RegExp; modern: readonly string[]; example: string }[] = [
  { old: /ea(?:no|mo|si|mi|ti|ne|lo|la|le|gli)?$/, modern: ['eva'], example: 'dicea' },
  { old: /(?<=r)i(?:a|ano|eno|e)$/, modern: ['ebbe'], example: 'saria' },
  { old: /i(?:a|e)(?:no|si|mi|ne)?$/, modern: ['iva', 'eva'], example: 'sentia' },
  { old: /io$/, modern: [`i${FINAL_ACCENT}`], example: 'morio' },
  { old: /eo$/, modern: ['eva'], example: 'poteo' },
  { old: /aro$/, modern: ['arono'], example: 'andaro' },
  { old: /iro$/, modern: ['irono'], example: 'saliro' },
  { old: /ai$/, modern: ['are', 'ava', `a${FINAL_ACCENT}`], example: 'trovai' },
  { old: /ei$/, modern: ['eva', 'ebbe'], example: 'potei' },
  { old: /ii$/, modern: ['iva'], example: 'sentii' },
]

/** Without its accent such a word is no other word: `virtu`, `andra`. But `trovo` is not `trovò`. */
const ONLY_OXYTONE = /(?:ta|u|che|r[ao])$/

const U_FOR_V = /(?<=[aeio])u(?=[aeio])/g

/** The spellings of early printings (`gratia`), then old Tuscan forms (`priego`, `truovo`, `cigne`). */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/ph/g, 'f'],
  [/(?<![cg])h|(?<=c)h(?![ei])/g, ''],
  [/(?<=n)ti(?=[ae]$)/, 'z'],
  [/(?<=[aeionr])[ct]?ti(?=[aeo])/g, 'zi'],
  [/[cp]t/g, 'tt'],
  [/x/g, 's'],
  [U_FOR_V, 'v'],
  [/(?<=r)ie(?=[^aeiou])/, 'e'],
  [/(?<=[rp])uo/, 'o'],
  [/(?<=[aiu])gn(?=[ei])/, 'ng'],
  [/^gitt/, 'gett'],
  [/(?<=[cg])ie(?=[^aeiou])/, 'e'],
  [/(?<=..[tv])e(?=ne$)/, 'ie'],
]
const MAY_BE_OLD = new RegExp(RESPELLINGS.map(([old]) => old.source).join('|'))

/** The last pronoun joined to a verb, and the one before it: dicendo-glie-lo. */
const ENCLITICS = [/(?:[mtscv]i|(?<=r)[mts]e|ne|l[oaie]|gli)$/, /(?:[mtscv][ie]|glie)$/]

/** The likeliest first. Empty for a word with no vowel. */
export function stressesOf(spelling: Spelling, lexicon: Lexicon): Stress[] {
  const { letters, accent, apostrophe } = spelling
  const vowels = vowelsOf(letters)
  if (vowels.length === 0) return []
  const last = vowels[vowels.length - 1]
  if (accent >= 0 && vowels.includes(accent)) {
    const form = accent === letters.length - 1 ? letters + FINAL_ACCENT : letters
    return [{ at: accent, cost: 0, parts: listed(form, lexicon)[0]?.parts ?? [] }]
  }
  if (apostrophe && !isElided(spelling) && !/[aeiou].*(?:ch|gl)i$/.test(letters)) {
    return [{ at: last, cost: 0, parts: listed(letters + FINAL_ACCENT, lexicon)[0]?.parts ?? [] }]
  }
  const found = apostrophe ? completed(letters, ['o', 'e', 'a', 'i'], lexicon) : recognised(letters, lexicon)
  const stresses = found.filter(({ at }) => vowels.includes(at))
  if (vowels.length === 1) return [{ at: last, cost: 0, parts: stresses[0]?.parts ?? [] }]

  const oxytone = apostrophe ? undefined : lexicon.entriesOf(letters + FINAL_ACCENT)[0]
  if (stresses.length === 0 && !(oxytone && ONLY_OXYTONE.test(letters))) {
    stresses.push(...guessed(apostrophe ? `${letters}o` : letters, last, lexicon))
  }
  if (oxytone) stresses.splice(1, 0, { at: last, cost: 0, parts: oxytone.parts, accentless: stresses.length > 0 })
  return distinct([...stresses, ...moved(letters, stresses[0])])
}

/** The stress of the adjective inside an adverb in -mente, or -1. */
export function adverbStress(letters: string, lexicon: Lexicon): number {
  const stem = /^(.{2,}[aelr])mente$/.exec(letters)?.[1]
  if (stem === undefined) return -1
  return (
    (recognised(stem, lexicon)[0] ?? (stem.length > 4 ? guessed(stem, stem.length - 1, lexicon)[0] : null))?.at ?? -1
  )
}

function listed(form: string, lexicon: Lexicon): Stress[] {
  const stresses: Stress[] = []
  const usual = usualStress.get(form) ?? lexicon.attestedStress(form)
  for (const { place, parts } of lexicon.entriesOf(form)) {
    const at = stressAtPlace(form, place)
    if (at === usual) stresses.unshift({ at, cost: 0, parts })
    else stresses.push({ at, cost: usual !== undefined ? 2 * HOMOGRAPH : stresses.length > 0 ? HOMOGRAPH : 0, parts })
  }
  if (usual !== undefined && stresses[0]?.at !== usual) stresses.unshift({ at: usual, cost: 0, parts: [] })
  return stresses
}

function inAnySpelling(letters: string, lexicon: Lexicon): Stress[] {
  const plain = asWritten(letters, lexicon)
  if (plain.length > 0 || !MAY_BE_OLD.test(letters)) return plain
  const modern = RESPELLINGS.reduce((word, [old, now]) => word.replace(old, now), letters)
  const sounded = letters.replace(U_FOR_V, 'v')
  const carried = (stress: Stress): Stress => ({
    ...stress,
    at: stressAtPlace(sounded, placeOfStress(modern, stress.at)),
  })
  return asWritten(modern, lexicon).map(carried)
}

function recognised(letters: string, lexicon: Lexicon): Stress[] {
  const found = inAnySpelling(letters, lexicon)
  if (found.length > 0) return found
  const kin = byInflection(letters, lexicon) ?? withoutEnclitics(letters, lexicon, 0)
  return kin ? [kin, ...dearer(guessed(letters, letters.length - 1, lexicon).slice(0, 2), SECOND_GUESS)] : []
}

/** Gender, number and person leave a stress where it is: termini tells of termine, and cangia of cangiano. */
function byInflection(letters: string, lexicon: Lexicon): Stress | undefined {
  const isPluralVerb = /[aio]no$/.test(letters)
  const stem = letters.slice(0, -1)
  const kin = ['o', 'a', 'e', 'i'].flatMap((ending) => listed(stem + ending, lexicon).slice(0, 1))
  const singular = isPluralVerb ? listed(letters.slice(0, -3) + (letters.endsWith('ono') ? 'e' : 'a'), lexicon) : []
  // A verb's -ano and -ino tell nothing of a noun's -ane and -ina, nor its -iamo and -ate of vagliami and piacciati.
  const fits = ({ parts }: Stress): boolean =>
    !/[aio]n.$|[mts]i$/.test(letters) || parts.some((part) => part !== 'verb')
  const found = kin.find(fits) ?? singular.find(({ parts }) => parts.length === 1 && parts[0] === 'verb')
  return found && isVowel(letters.at(-1)) && !isVowel(stem.at(-1)) ? { ...found, cost: 0 } : undefined
}

function asWritten(letters: string, lexicon: Lexicon): Stress[] {
  if (!/[lmnr]$/.test(letters)) return whole(letters, lexicon)
  const endings = letters.endsWith('m') ? ['o', 'e'] : ['e', 'o', `${letters.at(-1)}o`, 'i', 'a', 're']
  const truncated = completed(letters, endings, lexicon)
  const own = listed(letters, lexicon)
  const ownLeads = usualStress.has(letters) || lexicon.attestedStress(letters) !== undefined || truncated.length === 0
  if (!ownLeads) return [...truncated, ...dearer(own, 2 * HOMOGRAPH)]
  const named = own.map((stress) => ({
    ...stress,
    parts: truncated.find(({ at }) => at === stress.at)?.parts ?? stress.parts,
  }))
  return [...named, ...dearer(truncated, 2 * HOMOGRAPH)]
}

function whole(letters: string, lexicon: Lexicon): Stress[] {
  const stresses = listed(letters, lexicon)
  if (!/[aei][aeio](?:[a-z]{2,3})?$|[ai]ro$/.test(letters)) return stresses
  for (const { old, modern } of OLD_ENDINGS) {
    const from = letters.search(old)
    if (from < 1) continue
    const stem = letters.slice(0, from)
    if (!modern.some((ending) => lexicon.entriesOf(stem + ending).length > 0)) continue
    stresses.push({ at: from, cost: stresses.length > 0 ? 2 * HOMOGRAPH : 0, parts: VERB })
    // Poets say both venìeno and venièno.
    if (letters.endsWith('ieno')) stresses.push({ at: from + 1, cost: HOMOGRAPH, parts: VERB })
    break
  }
  return stresses
}

/** The stresses of a word that has lost its end, by the first ending that restores it, then by the others. */
function completed(letters: string, endings: readonly string[], lexicon: Lexicon): Stress[] {
  const stresses: Stress[] = []
  for (const ending of endings) {
    const found = whole(letters + ending, lexicon).filter(({ at }) => at < letters.length)
    stresses.push(...(stresses.length > 0 ? dearer(found, 2 * HOMOGRAPH) : found))
  }
  return stresses
}

function withoutEnclitics(letters: string, lexicon: Lexicon, removed: number): Stress | undefined {
  const from = removed < ENCLITICS.length ? letters.search(ENCLITICS[removed]) : -1
  if (from < 2) return undefined
  const host = letters.slice(0, from)
  // After a final stress the pronoun doubles its consonant: mostrommi.
  const doubled = host.at(-1) === letters[from] && isVowel(host.at(-2))
  if (doubled) return { at: from - 2, cost: 0, parts: VERB }
  // Too many nouns end in -ne, -la and -lo for a word of unknown class to be taken for their verb.
  const isVerb = ({ parts }: Stress): boolean =>
    parts.length === 0 ? !'nl'.includes(letters[from]) : parts.some((part) => VERB_FORMS.includes(part))
  const verb = inAnySpelling(host, lexicon).find(isVerb)
  return verb ? { ...verb, cost: 0 } : withoutEnclitics(host, lexicon, removed + 1)
}

function guessed(letters: string, lastVowel: number, lexicon: Lexicon): Stress[] {
  const at = (place: number): number => Math.min(lastVowel, stressAtPlace(letters, place))
  const stress = (letter: number, cost: number): Stress => ({ at: letter, cost, parts: [] })
  if (!isVowel(letters.at(-1))) {
    // Truncated words keep their stress, and the old poets end foreign names on one: Minòs, Iacòb.
    const restored = /[lmnr]$/.test(letters) ? letters + (/[lr]$|on$/.test(letters) ? 'e' : 'o') : letters
    const best = Math.min(lastVowel, stressAtPlace(restored, lexicon.guessStress(restored)))
    return [stress(best, 0), stress(at(ON_LAST_GROUP), 0.7), stress(at(ON_PENULTIMATE_GROUP), 1)]
  }
  const endsInPair = isVowel(letters.at(-2)) && lastVowel === letters.length - 1 && letters.at(-3) !== 'q'
  const first = endsInPair && /[aeo]i$|e[ao]$/.test(letters) ? lastVowel - 1 : at(lexicon.guessStress(letters))
  const stresses = [stress(first, 0), stress(at(ON_PENULTIMATE_GROUP), SECOND_GUESS)]
  if (endsInPair) stresses.push(stress(lastVowel - 1, SECOND_GUESS))
  else if (hasLightPenult(letters)) stresses.push(stress(at(ON_ANTEPENULTIMATE_GROUP), SECOND_GUESS + 1))
  stresses.push({ ...stress(lastVowel, SECOND_GUESS), accentless: true })
  return stresses
}

/** Latin stresses a penultimate syllable that a consonant closes, and Italian follows. */
function hasLightPenult(letters: string): boolean {
  return /[aeiou](?:[^aeiouz]|[cg]h|[bcdgpt]r)[aeiou]$/.test(letters)
}

function moved(letters: string, usual: Stress): Stress[] {
  const silent = letters[0] === 'h' ? 1 : 0
  const byCustom = movedStress.get(letters.slice(silent))
  if (byCustom !== undefined) return [{ at: byCustom + silent, cost: MOVED_BY_CUSTOM, parts: usual.parts }]
  const endsInVowel = isVowel(letters.at(-1))
  const at = /[^aeiouq][ie][aeo]$/.test(letters)
    ? letters.length - 2
    : stressAtPlace(letters, endsInVowel ? ON_PENULTIMATE_GROUP : ON_LAST_GROUP)
  // The lexicon is least sure of names, and of the words whose class it does not know.
  const cost = usual.parts.some((part) => part !== 'name') ? MOVED : endsInVowel ? 2 * HOMOGRAPH : HOMOGRAPH
  return at > usual.at && (at < letters.length - 1 || !endsInVowel) ? [{ at, cost, parts: usual.parts }] : []
}

function dearer(stresses: readonly Stress[], cost: number): Stress[] {
  return stresses.map((stress) => ({ ...stress, cost: stress.cost + cost }))
}

function distinct(stresses: readonly Stress[]): Stress[] {
  const kept: Stress[] = []
  for (const stress of stresses) {
    const index = kept.findIndex(({ at }) => at === stress.at)
    if (index < 0) kept.push(kept.length === 0 ? { ...stress, cost: 0 } : stress)
    else if (index > 0 && !stress.accentless && stress.cost < kept[index].cost) kept[index] = stress
  }
  return kept
}
