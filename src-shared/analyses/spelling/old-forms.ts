// The forms that verse and early prose make from a listed word. No list could hold them all.
import { FINAL_ACCENT, type Lexicon, type PartOfSpeech } from '../../italian/lexicon.ts'
import { APOCOPES, ENCLITICS, OLD_ENDINGS, RESPELLINGS } from '../../italian/words/old-spellings.ts'

/** Infinite for a form that is not listed. */
type Rarity = (form: string) => number

/** How much rarer each step makes a word. */
const STEPS = { ending: 3, apocope: 2, enclitic: 5, respelling: 5 }
const HOSTS: readonly PartOfSpeech[] = ['verb', 'infinitive', 'gerund', 'participle']
const ACCENTED: Readonly<Record<string, string>> = { a: 'à', e: 'é', i: 'ì', o: 'ò', u: 'ù' }
/** By their examples. Old as they are, these are also the commonest slips, so only the list can vouch for them. */
const SLIPS = new Set(
  'honore tenpo abysso hauere vno aqua leggiero essempio imagine diserto resplende rompria'.split(' '),
)

const accented = (key: string): string => (key.endsWith(FINAL_ACCENT) ? key.slice(0, -2) + ACCENTED[key.at(-2)!] : key)

// A change of the last vowel alone would vouch for any misread one.
const ENDINGS = OLD_ENDINGS.filter(({ old }) => old.length > 1).map(({ old, modern }) => ({
  old: accented(old),
  modern: modern.map(accented),
}))
const REGULAR = RESPELLINGS.filter(({ cost, example }) => cost <= 2 && !SLIPS.has(example[0]))

/** The rarity of the likeliest listed word that gives this form, with that of the steps. Infinite if none does. */
export function derivedRarity(form: string, listed: Rarity, lexicon: Lexicon): number {
  const whole: Rarity = (one) => Math.min(listed(one), withOldEnding(one, listed))
  const shortened: Rarity = (one) => Math.min(whole(one), withApocope(one, whole))
  return Math.min(shortened(form), withEnclitic(form, listed, lexicon), respelled(form, shortened))
}

/** `dicea`, `cittade`, and `uscìo` with its editor's accent gone. */
function withOldEnding(form: string, rarity: Rarity): number {
  let least = Infinity
  for (const { old, modern } of ENDINGS) {
    if (form.length < old.length + 2 || !form.endsWith(old)) continue
    for (const ending of modern) least = Math.min(least, rarity(form.slice(0, -old.length) + ending))
  }
  return least + STEPS.ending
}

function withApocope(form: string, rarity: Rarity): number {
  if (!/..[aeiou][lrn]$|..[aei]m$/.test(form)) return Infinity
  return Math.min(...APOCOPES[form.at(-1)!].map((lost) => rarity(form + lost))) + STEPS.apocope
}

function respelled(form: string, rarity: Rarity): number {
  let least = Infinity
  for (let at = 0; at < form.length && form.length > 3; at++) {
    for (const { at: letters, old, modern } of REGULAR) {
      old.lastIndex = at
      if (letters.includes(form[at]) && old.test(form))
        least = Math.min(least, rarity(form.slice(0, at) + modern + form.slice(old.lastIndex)))
    }
  }
  return least + STEPS.respelling
}

/** `dirgli`, `vedendolo`, `parvemi`, `mostrommi`, `diceami`. */
function withEnclitic(form: string, listed: Rarity, lexicon: Lexicon): number {
  if (!/^[a-z]+$/.test(form)) return Infinity
  const asVerb: Rarity = (verb) => {
    const rarity = listed(verb)
    if (rarity === Infinity) return rarity
    const entries = lexicon.entriesOf(verb.normalize('NFD').replace(/\p{M}/u, FINAL_ACCENT))
    return entries.some(({ parts }) => parts.some((part) => HOSTS.includes(part))) ? rarity : Infinity
  }
  const asStressed: Rarity = (verb) => (/[aeiou]$/.test(verb) ? asVerb(accented(verb + FINAL_ACCENT)) : Infinity)
  const asAnyVerb: Rarity = (verb) => Math.min(asVerb(verb), withOldEnding(verb, asVerb))
  let least = Infinity
  for (const pronouns of ENCLITICS.keys()) {
    // Alone, "me" and "l" would make a word of too many misread endings.
    if (form.length < pronouns.length + 3 || !form.endsWith(pronouns) || /^(?:[mtscv]e|l)$/.test(pronouns)) continue
    const host = form.slice(0, -pronouns.length)
    // After a final stress the pronoun's consonant is doubled.
    if (host.at(-1) === pronouns[0]) least = Math.min(least, asStressed(host.slice(0, -1)))
    if (pronouns.startsWith('gli')) least = Math.min(least, asStressed(host))
    if (/[aeiou]$/.test(host)) least = Math.min(least, asAnyVerb(host))
    else if (/[aeiou][lrnm]$/.test(host))
      for (const lost of APOCOPES[host.at(-1)!]) least = Math.min(least, asAnyVerb(host + lost))
  }
  return least + STEPS.enclitic
}
