// A second source of stresses. The Festival lexicon lacks many everyday words, such as spirito and termine.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { SURELY_ENCLITIC } from '../../src-shared/italian/stress-lookup.ts'
import { ON_ANTEPENULTIMATE_GROUP, placeOfStress } from '../../src-shared/italian/stress-place.ts'

const WORD_LIST = '/usr/share/dict/italian'
const INSTALL = 'Training the lexicon needs eSpeak NG and a word list. On Debian: apt-get install espeak-ng witalian'
const VOWEL_SOUNDS = /(?:[',]?[aeiouEOIUjw][:;2]*)+/g

/** The stressed letter, if the sounds have as many runs of vowels as the word. */
function stressIn(letters: string, sounds: string): number | null {
  const written = [...letters.matchAll(/[aeiou]+/g)]
  const heard: string[] = sounds.match(VOWEL_SOUNDS) ?? []
  const run = heard.findLastIndex((vowels) => vowels.includes("'"))
  if (run < 0 || heard.length !== written.length) return null
  const [before, after] = heard[run].toLowerCase().split("'")
  const places = [...written[run][0]].flatMap((letter, at) => (letter === after[0] ? [at] : []))
  const place = places.at(Math.min(before.split(after[0]).length, places.length) - 1)
  return place === undefined ? null : written[run].index + place
}

/**
 * From each unaccented word that ends in a vowel to its stressed letter, for the word list and for `rare` words. On a
 * rare word a stress on the penultimate is only eSpeak's default, and is left out.
 */
export function readEspeak(rare: readonly string[]): Map<string, number> {
  if (!existsSync(WORD_LIST)) throw new Error(INSTALL)
  const listed = new Set(readFileSync(WORD_LIST, 'utf8').toLowerCase().split('\n'))
  const words = [...new Set([...listed, ...rare].filter((word) => /^[a-il-vz]+[aeiou]$/.test(word)))]
  const spoken = spawnSync('espeak-ng', ['-v', 'it', '-q', '-x', '-l', '100'], {
    input: `${words.join('\n')}\n`,
    encoding: 'utf8',
    maxBuffer: 1 << 26,
  })
  if (spoken.status !== 0) throw new Error(INSTALL)
  const rows = spoken.stdout.trim().split(/\s*\n\s*/)
  if (rows.length !== words.length) throw new Error(`eSpeak NG gave ${rows.length} rows for ${words.length} words`)
  const stresses = new Map<string, number>()
  for (const [index, word] of words.entries()) {
    // A bracket means that it switched to another language.
    const stress = /[( ]/.test(rows[index]) ? null : stressIn(word, rows[index])
    // The lookup knows better than eSpeak where a verb with its pronouns is stressed.
    if (stress === null || SURELY_ENCLITIC.test(word)) continue
    if (listed.has(word) || placeOfStress(word, stress) >= ON_ANTEPENULTIMATE_GROUP) stresses.set(word, stress)
  }
  return stresses
}
