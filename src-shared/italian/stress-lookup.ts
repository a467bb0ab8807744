// Finds a word in the lexicon, or else the listed word that it comes from. Each function gives the likeliest first.
import { usualStress } from './known-stresses.ts'
import type { Lexicon, PartOfSpeech } from './lexicon.ts'
import { MAY_BE_OLD, MAY_END_OLD, OLD_ENDINGS, RESPELLINGS, U_FOR_V } from './old-forms.ts'
import { isVowel } from './spelling.ts'
import { guessed } from './stress-guess.ts'
import { ON_PENULTIMATE_GROUP, placeOfStress, stressAtPlace } from './stress-place.ts'
import { addDearer, HOMOGRAPH, SECOND_GUESS, stress, type Stress } from './stress.ts'

const VERB: readonly PartOfSpeech[] = ['verb']
const VERB_FORMS: readonly PartOfSpeech[] = ['verb', 'infinitive', 'gerund', 'participle']

/** What a truncated word may have lost, by how it ends: amor(e), saran(no), andiam(o). */
const LOST_ENDINGS: Readonly<Record<string, readonly string[] | undefined>> = {
  l: ['e', 'o', 'lo', 'i', 'a'],
  m: ['o', 'e'],
  n: ['e', 'o', 'no', 'i', 'a'],
  ran: ['no', 'o'],
  r: ['e', 'o', 'i', 'a', 're'],
}

/** The last pronoun joined to a verb, and the one before it: dicendo-glie-lo. */
const ENCLITICS = [/(?:[mtscv]i|(?<=[ro])te|(?<=r|ndo)se|[mvn]e|l[oaie]|gli)$/, /(?:[mtscv][ie]|glie)$/]

/** No noun ends so. */
export const SURELY_ENCLITIC = /(?:[rl][mtcv][ie]s[ie]|[aei]tem[ie]|[^p][ao]nsi)$/

/** Endings that only a verb has, stressed on their first vowel: the imperfect, its subjunctive and the conditional. */
const VERB_ENDING = /(?<=[aeiou].*)(?:[aei]vano?|[aei]ss[eio][nr]o?|[aei]ssemo|(?<=r)ebb?[eo][nr]o?)$/
/** What a verb's third person ends in when it is singular, by the vowel before the plural's -no. */
const SINGULAR: Readonly<Record<string, string>> = { a: 'a', e: 'e', i: 'a', o: 'e' }

/** The cost of a second stress that poets often give a word. */
const ALSO_ATTESTED = 0.7

const PREFIX = /^(?:s(?=[^aeiou])|i[nm]|r[ie]|dis|co[nm]|pre|s?tra|so[pv]ra)/
/** A shorter word ends another too often by chance. */
const SHORTEST_BASE = 5

export function recognised(letters: string, lexicon: Lexicon): Stress[] {
  const found = inAnySpelling(letters, lexicon)
  if (found.length > 0) return found
  const kin =
    withoutCutPronoun(letters, lexicon) ??
    (SURELY_ENCLITIC.test(letters) ? withoutEnclitics(letters, lexicon, 0) : undefined) ??
    byInflection(letters, lexicon) ??
    asPluralVerb(letters, lexicon) ??
    withoutEnclitics(letters, lexicon, 0) ??
    byDoubling(letters, lexicon) ??
    withoutPrefix(letters, lexicon)
  return kin
    ? addDearer([stress(kin.at, 0, kin.parts)], guessed(letters, letters.length - 1, lexicon).slice(0, 2), SECOND_GUESS)
    : found
}

export function listed(form: string, lexicon: Lexicon): Stress[] {
  const stresses: Stress[] = []
  const attested = lexicon.attestedStress(form)
  const usual = usualStress.get(form) ?? attested?.usual
  for (const { place, parts } of lexicon.entriesOf(form)) {
    const at = stressAtPlace(form, place)
    if (at === usual) stresses.unshift(stress(at, 0, parts))
    else stresses.push(stress(at, usual !== undefined ? 2 * HOMOGRAPH : stresses.length > 0 ? HOMOGRAPH : 0, parts))
  }
  if (usual !== undefined && (stresses.length === 0 || stresses[0].at !== usual))
    stresses.unshift(stress(usual, 0, stresses.at(0)?.parts))
  if (attested !== undefined && attested.other >= 0)
    stresses.splice(1, 0, stress(attested.other, ALSO_ATTESTED, stresses[0].parts))
  return stresses
}

/** The stresses of a word that has lost its end, by the first ending that restores it, then by the others. */
export function completed(letters: string, endings: readonly string[], lexicon: Lexicon): Stress[] {
  const stresses: Stress[] = []
  for (const ending of endings) {
    const cost = stresses.length > 0 ? 2 * HOMOGRAPH : 0
    for (const found of whole(letters + ending, lexicon)) {
      if (found.at < letters.length) stresses.push(stress(found.at, found.cost + cost, found.parts))
    }
    // Its usual vowels are tried both, since tener is tenere and tenero. The others are a last resort.
    if (stresses.length > 0 && ending !== endings[0]) break
  }
  return stresses
}

function inAnySpelling(letters: string, lexicon: Lexicon): Stress[] {
  const plain = asWritten(letters, lexicon)
  if (plain.length > 0 || !MAY_BE_OLD.test(letters)) return plain
  const modern = RESPELLINGS.reduce((word, [old, now]) => word.replace(old, now), letters)
  const sounded = letters.replace(U_FOR_V, 'v')
  const stresses = asWritten(modern, lexicon)
  for (const found of stresses) found.at = stressAtPlace(sounded, placeOfStress(modern, found.at))
  return stresses
}

function asWritten(letters: string, lexicon: Lexicon): Stress[] {
  const last = letters[letters.length - 1]
  const endings = isVowel(last) ? undefined : LOST_ENDINGS[letters.endsWith('ran') ? 'ran' : last]
  if (endings === undefined) return whole(letters, lexicon)
  const truncated = withVerbFirst(letters, completed(letters, endings, lexicon))
  const own = listed(letters, lexicon)
  const ownLeads = truncated.length === 0 || usualStress.has(letters) || lexicon.attestedStress(letters) !== undefined
  if (!ownLeads) return addDearer(truncated, own, 2 * HOMOGRAPH)
  for (const found of own) found.parts = truncated.find(({ at }) => at === found.at)?.parts ?? found.parts
  return addDearer(own, truncated, 2 * HOMOGRAPH)
}

/** Poets cut short a plural verb far oftener than the noun that is spelt like it: bàttono, battóne. */
function withVerbFirst(letters: string, stresses: Stress[]): Stress[] {
  if (stresses.length < 2 || stresses[0].at !== letters.length - 2 || !/[ao]n$/.test(letters)) return stresses
  const verb = stresses.find(({ at, parts }) => at < stresses[0].at && parts.includes('verb'))
  return verb ? [stress(verb.at, 0, verb.parts), stress(stresses[0].at, HOMOGRAPH, stresses[0].parts)] : stresses
}

function whole(letters: string, lexicon: Lexicon): Stress[] {
  const stresses = listed(letters, lexicon)
  if (!MAY_END_OLD.test(letters)) return stresses
  for (const { old, modern } of OLD_ENDINGS) {
    const from = letters.search(old)
    if (from < 1) continue
    const stem = letters.slice(0, from)
    if (!modern.some((ending) => lexicon.entriesOf(stem + ending).length > 0)) continue
    stresses.push(stress(from, stresses.length > 0 ? 2 * HOMOGRAPH : 0, VERB))
    // A form that is only inferred may be another word, which no list has: parìe, but pàrie.
    if (stresses.length === 1 && /[aeiou].*i[aeo]$/.test(letters))
      stresses.push(stress(stressAtPlace(letters, ON_PENULTIMATE_GROUP), 2 * HOMOGRAPH))
    // Poets say both venìeno and venièno.
    if (letters.endsWith('ieno')) stresses.push(stress(from + 1, HOMOGRAPH, VERB))
    break
  }
  return stresses
}

/** Gender and number leave a stress where it is: termini tells of termine. */
function byInflection(letters: string, lexicon: Lexicon): Stress | undefined {
  const stem = letters.slice(0, -1)
  if (!isVowel(letters[stem.length]) || stem === '' || isVowel(stem[stem.length - 1])) return undefined
  // A verb's -ano and -ino tell nothing of a noun's -ane and -ina, nor its -iamo and -ate of vagliami and piacciati.
  const needsNoun = /[aio]n.$|[mts]i$|me$/.test(letters)
  for (const ending of 'oaei') {
    const kin = ending === letters[stem.length] ? undefined : listed(stem + ending, lexicon).at(0)
    if (kin && (!needsNoun || kin.parts.some((part) => part !== 'verb'))) return kin
  }
  return undefined
}

/** A plural verb, whole or cut short, is known by its ending, or is stressed as its singular is: fùlgon, piàcqueno. */
function asPluralVerb(letters: string, lexicon: Lexicon): Stress | undefined {
  if (!/(?:[nr]o?|mo)$/.test(letters)) return undefined
  const sure = letters.search(VERB_ENDING)
  if (sure >= 0) return stress(sure, 0, VERB)
  const from = letters.search(/[aeio]no?$/)
  if (from < 2) return undefined
  const singular = inAnySpelling(letters.slice(0, from) + SINGULAR[letters[from]], lexicon)
  // Whole, it may as well be a noun's diminutive, unless the singular is only a verb.
  return singular.find(({ parts }) => parts.includes('verb') && (parts.length === 1 || /[aeo]n$/.test(letters)))
}

/** A verb's last pronoun may be cut short: girmen, dirtel. */
function withoutCutPronoun(letters: string, lexicon: Lexicon): Stress | undefined {
  return /[mtsv]e[nl]$/.test(letters) ? withoutEnclitics(letters.slice(0, -1), lexicon, 1) : undefined
}

/** Old spelling doubles consonants, or leaves them single, at will: essamina, tranquilo. */
function byDoubling(letters: string, lexicon: Lexicon): Stress | undefined {
  for (let at = 0; at < letters.length - 1 && letters.length > SHORTEST_BASE; at++) {
    const isDouble = letters[at] === letters[at + 1]
    if (isVowel(letters[at]) || !(isDouble || (isVowel(letters[at - 1]) && /[aeiour]/.test(letters[at + 1])))) continue
    const respelt = letters.slice(0, at) + (isDouble ? '' : letters[at] + letters[at]) + letters.slice(at + 1)
    const kin = inAnySpelling(respelt, lexicon).at(0)
    if (kin === undefined) continue
    // A double consonant after the penultimate vowel draws the stress to it, whatever other word there may be.
    if (isDouble && kin.at < at - 1 && at >= letters.length - 3) return undefined
    return stress(kin.at < at ? kin.at : kin.at + (isDouble ? 1 : -1), 0, kin.parts)
  }
  return undefined
}

/** A prefix leaves the stress where it is: paura tells of spaura. */
function withoutPrefix(letters: string, lexicon: Lexicon): Stress | undefined {
  const length = PREFIX.exec(letters)?.[0].length ?? 0
  // The stress of -io and -ia varies even among kin: pendìo, but dispèndio.
  if (length === 0 || letters.length - length < SHORTEST_BASE || /i[aeo]$/.test(letters)) return undefined
  const base = listed(letters.slice(length), lexicon).at(0)
  return base && stress(base.at + length, 0)
}

function withoutEnclitics(letters: string, lexicon: Lexicon, removed: number): Stress | undefined {
  const from = removed < ENCLITICS.length ? letters.search(ENCLITICS[removed]) : -1
  if (from < 2) return undefined
  const host = letters.slice(0, from)
  // After a final stress the pronoun doubles its consonant: mostrommi.
  const doubled = host.at(-1) === letters[from] && isVowel(host.at(-2))
  if (doubled) return stress(from - 2, 0, VERB)
  // Too many nouns end in -ne, -la and -lo for a word of unknown class to be taken for their verb.
  const isVerb = ({ parts }: Stress): boolean =>
    parts.length === 0 ? !'nl'.includes(letters[from]) : parts.some((part) => VERB_FORMS.includes(part))
  const verb = inAnySpelling(host, lexicon).find(isVerb)
  // The old present subjunctive ends in -e, and is stressed as the plural of the indicative is: mòstresi, mòstrano.
  const isSubjunctive = verb === undefined && removed === 0 && letters.endsWith('esi')
  const kin = isSubjunctive ? listed(`${host.slice(0, -1)}ano`, lexicon).find(({ parts }) => parts[0] === 'verb') : verb
  return kin ?? withoutEnclitics(host, lexicon, removed + 1)
}
