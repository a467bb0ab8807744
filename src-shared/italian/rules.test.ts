import { expect, it } from 'vitest'
import { shippedModels } from '../verse/model/models.ts'
import { consonantRules, ruleForConsonants } from './consonants.ts'
import { dictionaryCuts, lexicalPairs } from './dictionary.ts'
import { spell } from './spelling.ts'
import { PAIR_KINDS } from './vowel-pairs.ts'
import { likeliestStress } from './word-stress.ts'

const { lexicon } = shippedModels()

function expectDivision(example: string) {
  const word = example.replaceAll('-', '')
  const starts = [0, ...dictionaryCuts(spell(word), lexicon)]
  expect(starts.map((start, at) => word.slice(start, starts[at + 1])).join('-')).toBe(example)
  return spell(word)
}

it.each(consonantRules)('$name: $example', ({ name, example }) => {
  const runs = expectDivision(example).letters.match(/(?<=[aeiou])(?:qu|[^aeiou])+(?=[aeiou])/g)!
  expect(runs.map((run) => ruleForConsonants(run).name)).toContain(name)
})

it.each(Object.entries(PAIR_KINDS))('%s', (kind, { example }) => {
  const spelling = expectDivision(example)
  expect(lexicalPairs(spelling, likeliestStress(spelling, lexicon), lexicon).map((pair) => pair.kind)).toContain(kind)
})

it.each(['spa-zia', 'em-pie', 'lan-gue'])('keeps a glide after the stress in its syllable: %s', (example) => {
  expectDivision(example)
})
