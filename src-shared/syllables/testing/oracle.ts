// Word and rules mode the slow way, with strings and no cache. It knows plain words, elision and punctuation.
import { codaLength } from '../../italian/consonants.ts'
import { dictionaryCuts, spellingCuts } from '../../italian/dictionary.ts'
import { spell, vowelsOf } from '../../italian/spelling.ts'
import { shippedModels } from '../../verse/model/models.ts'

function lineEnds(line: string, mode: 'word' | 'rules'): number[] {
  const words = [...line.matchAll(/\p{L}+’?/gu)].map(({ 0: written, index: start }) => {
    const spelling = spell(written.toLowerCase().replace('’', "'"))
    const cuts = mode === 'word' ? dictionaryCuts(spelling, shippedModels().lexicon) : spellingCuts(spelling)
    return { ...spelling, start, cuts, after: start + written.length, vowels: vowelsOf(spelling.letters) }
  })
  const ends: number[] = []
  for (const [index, { letters, apostrophe, start, after, cuts, vowels }] of words.entries()) {
    const [before, next] = [words[index - 1], words[index + 1]]
    const opensWithVowel = (word: { letters: string } | undefined): boolean => /^h?[aeiou]/.test(word?.letters ?? '')
    const elides =
      apostrophe && /[^aeiou]$/.test(letters) && opensWithVowel(next) && !/[.;:!?]/.test(line.slice(after, next.start))
    if (vowels.length === 0) {
      if (ends.length > 0 && !elides) ends[ends.length - 1] = start + letters.length
      continue
    }
    const meets = before !== undefined && /[aeiou]h?$/.test(before.letters) && opensWithVowel({ letters })
    if (mode === 'rules' && meets) ends.pop()
    const coda = vowels[vowels.length - 1] + 1
    ends.push(
      ...cuts.map((cut) => start + cut),
      start + (elides ? coda + codaLength(letters.slice(coda)) : letters.length),
    )
  }
  return ends
}

export function oracleEnds(text: string, mode: 'word' | 'rules'): number[] {
  return [...text.matchAll(/[^\r\n]+/g)].flatMap(({ 0: line, index }) => lineEnds(line, mode).map((end) => index + end))
}
