// How two readings of one verse differ, word by word.
import { diffArrays } from 'diff'
import type { Span } from '../../text/document.ts'
import { differInSyllables, isSpeltOtherwise, plain, soundAlike } from './spellings.ts'
import type { Sound, Verse, Word } from './stanzas.ts'

/** The spans are in the two verses' texts. One is empty where words were put in or left out. */
export interface Change {
  kind: 'spelling' | 'wording'
  first: Span
  second: Span
  altersRhythm: boolean
  altersRhyme: boolean
}

/** Some words of each verse, by their places. */
interface Stretch {
  kind: Change['kind']
  first: Span
  second: Span
}

/** How many words may be printed as one, as in `in su la` and `insula`. */
const JOINED = [
  [1, 1],
  [1, 2],
  [2, 1],
  [2, 2],
  [1, 3],
  [3, 1],
]
/** Words that were rewritten at greater length than this are one change. */
const MOST_CELLS = 10_000

/** Capitals and punctuation make no difference. */
export function changesBetween(first: Verse, second: Verse): Change[] {
  const stretches = stretchesOf(first.words, second.words)
  const wordsIn = (stretch: Stretch): [Word[], Word[]] => [
    first.words.slice(stretch.first.start, stretch.first.end),
    second.words.slice(stretch.second.start, stretch.second.end),
  ]
  // The scanner misreads a word whose accent was left out, or that was run into the next. That is no change of sound.
  const silent = stretches.filter((stretch) => stretch.kind === 'spelling' && soundAlike(...wordsIn(stretch)))
  const unsure = silent.flatMap((stretch) => wordsIn(stretch).flatMap((words) => mayBeMisread(words, wordsIn(stretch))))
  const [one, other] = [first.sound, second.sound]
  const rhythmOf = ({ stresses }: Sound): string => stresses.filter((at) => !unsure.includes(at)).join()
  const isOtherRhythm = !!one && !!other && rhythmOf(one) !== rhythmOf(other)
  const isOtherRhyme = !!one && !!other && one.rhyme !== other.rhyme
  const isReworded = stretches.some(({ kind }) => kind === 'wording')
  // Spelling alters the rhythm only by moving a word. Any other difference is the scanner's doubt between two readings.
  const leaves = (sound: Sound | null, { words }: Verse): boolean =>
    !!sound?.stresses.some((at) => !unsure.includes(at) && !words.some(({ position }) => position === at))
  const hasMoved = !isReworded && (leaves(one, second) || leaves(other, first))
  return stretches.map((stretch) => {
    const [{ kind }, isHeard] = [stretch, !silent.includes(stretch)]
    const mayMove = hasMoved && isHeard && differInSyllables(...wordsIn(stretch))
    return {
      kind,
      first: spanOf(first, stretch.first),
      second: spanOf(second, stretch.second),
      altersRhythm: isOtherRhythm && (kind === 'wording' || mayMove),
      altersRhyme: isOtherRhyme && isHeard && stretch.first.end === first.words.length,
    }
  })
}

/** The stresses of some words, if their other spelling differs in its accents or its spaces. */
function mayBeMisread(words: readonly Word[], [ones, others]: Word[][]): number[] {
  const accentsOf = (some: readonly Word[]): string => some.map(({ key }) => /[àáèéìíòóùú]$/.test(key)).join()
  return accentsOf(ones) === accentsOf(others) ? [] : words.map(({ position }) => position)
}

function spanOf({ words }: Verse, { start, end }: Span): Span {
  if (start < end) return { start: words[start].start, end: words[end - 1].end }
  const at = words[start]?.start ?? words.at(-1)?.end ?? 0
  return { start: at, end: at }
}

function stretchesOf(ones: readonly Word[], others: readonly Word[]): Stretch[] {
  const stretches: Stretch[] = []
  const whole = { first: { start: 0, end: ones.length }, second: { start: 0, end: others.length } }
  for (const part of ones.length * others.length <= MOST_CELLS ? [whole] : differingParts(ones, others)) {
    for (const stretch of alignWords(ones, others, part.first, part.second)) {
      const last = stretches.at(-1)
      const goesOn = last?.first.end === stretch.first.start && last.second.end === stretch.second.start
      if (!goesOn || last.kind !== 'wording' || stretch.kind !== 'wording') stretches.push(stretch)
      else [last.first.end, last.second.end] = [stretch.first.end, stretch.second.end]
    }
  }
  return stretches
}

/** A long paragraph is first cut at the words that are written alike. */
function differingParts(ones: readonly Word[], others: readonly Word[]): Omit<Stretch, 'kind'>[] {
  const parts: Omit<Stretch, 'kind'>[] = []
  let [a, b, isOpen] = [0, 0, false]
  const [firsts, seconds] = [ones, others].map((words) => words.map(({ key }) => key))
  for (const { added, removed, count } of diffArrays(firsts, seconds)) {
    if (!isOpen && (added || removed)) parts.push({ first: { start: a, end: a }, second: { start: b, end: b } })
    isOpen = added || removed
    ;[a, b] = [added ? a : a + count, removed ? b : b + count]
    if (isOpen) [parts.at(-1)!.first.end, parts.at(-1)!.second.end] = [a, b]
  }
  return parts
}

/** The alignment that keeps most letters, as they are or spelt otherwise. What it does not keep comes a word at a time. */
function alignWords(ones: readonly Word[], others: readonly Word[], first: Span, second: Span): Stretch[] {
  const [rows, columns] = [first.end - first.start, second.end - second.start]
  if (rows * columns > MOST_CELLS) return [{ kind: 'wording', first, second }]
  const initials = new Map(
    [...ones.slice(first.start, first.end), ...others.slice(second.start, second.end)].map(initialsOf),
  )
  type Step = { score: number; takes: number[]; kind: Change['kind'] | null }
  const steps: Step[][] = Array.from({ length: rows + 1 }, () => [])
  for (let row = rows; row >= 0; row--) {
    for (let column = columns; column >= 0; column--) {
      const [a, b] = [first.start + row, second.start + column]
      let best: Step = { score: row < rows || column < columns ? -Infinity : 0, takes: [0, 0], kind: null }
      function offer(takes: number[], kind: Step['kind'], gain: number): void {
        const score = gain + (steps[row + takes[0]]?.[column + takes[1]]?.score ?? -Infinity)
        if (score > best.score) best = { score, takes, kind }
      }
      const mayMatch = row < rows && column < columns
      if (mayMatch && ones[a].key === others[b].key) offer([1, 1], null, ones[a].key.length + 1)
      else if (mayMatch && [...initials.get(ones[a])!].some((letter) => initials.get(others[b])!.includes(letter))) {
        for (const takes of JOINED) {
          if (row + takes[0] > rows || column + takes[1] > columns) continue
          const [some, more] = [ones.slice(a, a + takes[0]), others.slice(b, b + takes[1])]
          const letters = Math.min(...[some, more].map((words) => words.map(({ key }) => key).join('').length))
          if (isSpeltOtherwise(some, more)) offer(takes, 'spelling', letters + 0.5)
        }
      }
      offer([1, 0], 'wording', 0)
      offer([0, 1], 'wording', 0)
      steps[row][column] = best
    }
  }
  const stretches: Stretch[] = []
  for (let [a, b] = [first.start, second.start]; a < first.end || b < second.end;) {
    const { takes, kind } = steps[a - first.start][b - second.start]
    if (kind) stretches.push({ kind, first: { start: a, end: a + takes[0] }, second: { start: b, end: b + takes[1] } })
    ;[a, b] = [a + takes[0], b + takes[1]]
  }
  return stretches
}

/** The letters with which a word may begin. Words that share none are not worth comparing. */
function initialsOf(word: Word): [Word, string] {
  return [
    word,
    [word.key, word.normal, word.key.replace(/^[gi]/, '')].map((one) => plain(one).slice(0, 1)).join('') + word.key[0],
  ]
}
