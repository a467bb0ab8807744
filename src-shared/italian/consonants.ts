/** The rules of Italian grammars for the consonants between two vowels. The first that matches the run decides. */
export interface ConsonantRule {
  name: string
  matches: (run: string) => boolean
  /** Whether the first consonant closes the syllable before; what remains of the run is then tried again. */
  keepsLeft: boolean
  example: string
}

const matching =
  (pattern: RegExp) =>
  (run: string): boolean =>
    pattern.test(run)

export const consonantRules: readonly ConsonantRule[] = [
  { name: 'single consonant', matches: (run) => run.length <= 1, keepsLeft: false, example: 'a-mi-co' },
  { name: 'double consonant', matches: (run) => run[0] === run[1], keepsLeft: true, example: 'gat-to' },
  { name: 'cq', matches: matching(/^cq/), keepsLeft: true, example: 'ac-qua' },
  { name: 'digraph', matches: matching(/^(?:[cgptr]h|gn|qu)$/), keepsLeft: false, example: 'so-gno' },
  { name: 'impure s', matches: matching(/^s/), keepsLeft: false, example: 'pa-sta' },
  {
    name: 'mute and liquid',
    matches: matching(/^(?:[bcdfgkptv]h?r|[bcfgkpt]h?l)$/),
    keepsLeft: false,
    example: 'pa-dre',
  },
  { name: 'group that can open a word', matches: matching(/^p[ns]$/), keepsLeft: false, example: 'i-pno-si' },
  { name: 'group that cannot open a word', matches: () => true, keepsLeft: true, example: 'al-to' },
]

export function ruleForConsonants(run: string): ConsonantRule {
  return consonantRules.find((rule) => rule.matches(run)) ?? consonantRules[0]
}

/** For the short runs, which are few and are nearly all that occur. */
const codas = new Map<string, number>()

/** How many of the run's consonants close the syllable before it. */
export function codaLength(run: string): number {
  let kept = codas.get(run)
  if (kept !== undefined) return kept
  kept = 0
  while (run.length - kept > 1 && ruleForConsonants(run.slice(kept)).keepsLeft) kept++
  if (run.length <= 3) codas.set(run, kept)
  return kept
}
