import type { Line } from '../../../text/document.ts'
import { readPoem, type ScannedVerse } from '../../poem.ts'
import type { PlacedScansion } from '../../scansion.ts'

const CONSONANTS = 'bdflmnprstv'

/** No two rhymes of a test match even weakly, but for assonance. */
function rhymeNumber(number: number): string {
  const consonant = (place: number): string => CONSONANTS[Math.floor(number / 11 ** place) % 11]
  return `${'aeo'[number % 3]}${consonant(0)}a${consonant(1)}a${consonant(2)}${'aeiou'[number % 5]}`
}

export function times(count: number, stanza: string): string {
  return Array(count).fill(stanza).join('|')
}

/**
 * Verses from their letters, a settenario in lower case. `_` and `.` are a long and a short unrhymed verse, and `~` an
 * unrhymed sdrucciolo. A number after one is its metre, and `!` makes it tronco. `(a)` rhymes inside the next verse.
 * A space is a printed break, after `|` the letters stand for new rhymes, and `3×` in front repeats all the rest so.
 */
export function versesOf(plan: string, printed: boolean = true): PlacedScansion[] {
  const made: PlacedScansion[] = []
  let [rhymes, count, opens] = [new Map<string, number>(), 0, true]
  const whole = plan.replace(/^(\d+)×(.*)/, (_, stanzas, stanza) => times(Number(stanzas), stanza))
  for (const [, inner, sign, digits, isTronco] of whole.matchAll(/(?:\((\w)\))?(\D)(\d*)(!?)/g)) {
    if (sign === '|') rhymes = new Map()
    if (sign === '|' || sign === ' ') {
      opens ||= printed
      continue
    }
    if (!rhymes.has(sign.toUpperCase()) || '_.~'.includes(sign)) rhymes.set(sign.toUpperCase(), count++)
    const metre = digits ? Number(digits) : /[a-z.]/.test(sign) ? 7 : 11
    const words = [inner ?? [], sign].flat().map((letter, at, { length }) => {
      const rhyme = rhymeNumber(rhymes.get(letter.toUpperCase())!)
      const letters = `${made.length}${rhyme}`
      return { start: 0, end: letters.length, letters, rhyme, position: at < length - 1 ? 4 : metre - 1 }
    })
    made.push({
      ...({} as PlacedScansion),
      ...{ text: words[words.length - 1].letters, words, metre, stresses: words.map(({ position }) => position) },
      ...{
        metreName: '',
        irregular: false,
        licence: null,
        line: made.length + 1,
        parts: [made.length],
        opensStanza: opens,
      },
      ending: isTronco ? 'tronco' : sign === '~' ? 'sdrucciolo' : 'piano',
    })
    opens = false
  }
  return made
}

export function readPlan(plan: string, printed: boolean = true, lines: readonly Line[] = []): ScannedVerse[] {
  return readPoem(versesOf(plan, printed), lines)
}
