// `CANTO III` heads its canto once, and then each of the canto's pages.
import { interrupts, LONGEST_SPREAD } from './page-numbers.ts'
import { shareOf, textOf, type Row } from './rows.ts'

/** Of the rows that name a division, given in order, those that are running headers. */
export function repeatedDivisions(
  text: string,
  rows: readonly Row[],
  indexes: readonly number[],
  isAtEdge: (index: number) => boolean,
): number[] {
  const lines = new Map(indexes.map((index) => [index, textOf(text, rows[index]).replace(/\s+/g, ' ')]))
  const lineAt = (index: number): string => lines.get(index) ?? ''
  const breaks = (index: number): boolean => interrupts(text, rows, index)
  const distinct = (some: readonly number[]): number => new Set(some.map(lineAt)).size

  return groups(indexes, (index) => divisionOf(lineAt(index))).flatMap((division) =>
    groups(division, (index) => styleOf(lineAt(index))).flatMap((members) => {
      const runs = runsOf(members, lineAt)
      const repeats = runs.flatMap((run) => run.slice(1))
      const repeatsOnPages = shareOf(repeats, isAtEdge) >= 0.5 || shareOf(repeats, breaks) >= 0.2
      // Headers may be worded otherwise than the headings: `Inferno - Canto III` over the pages of `CANTO TERZO`.
      const own = new Set(members)
      const headings = division.filter((index) => !own.has(index))
      const hasHeadings = headings[0] < members[0] + 3 && distinct(headings) >= distinct(members) / 3
      const cutsPages = shareOf(members, isAtEdge) >= 0.8 && shareOf(members, breaks) > shareOf(headings, breaks) + 0.2
      const outnumbers = repeatsOnPages && repeats.length > headings.length / 4
      if (hasHeadings && (cutsPages || outnumbers) && runsOf(headings, lineAt).length > headings.length / 2)
        return members
      if (!repeatsOnPages) return []
      // A canto that begins in mid-page is named at the top of that page too.
      const headingOf = ([first, second]: number[]): number =>
        second !== undefined && isAtEdge(first) && !isAtEdge(second) && !breaks(second) ? second : first
      return runs.flatMap((run) => run.filter((index) => index !== headingOf(run)))
    }),
  )
}

function groups(indexes: readonly number[], keyOf: (index: number) => string): number[][] {
  const found = new Map<string, number[]>()
  for (const index of indexes) {
    const key = keyOf(index)
    if (found.has(key)) found.get(key)?.push(index)
    else found.set(key, [index])
  }
  return [...found.values()]
}

function divisionOf(line: string): string {
  return (
    /canto|scena|capitolo|atto|libro|parte|\p{L}+/iu
      .exec(line.replace(/^.*(?=\b(?:canto|scena|capitolo)\b)/i, ''))?.[0]
      .toLowerCase() ?? ''
  )
}

/** The line with its number and its words taken out, and their case left. */
function styleOf(line: string): string {
  return line
    .replace(/\b[IVXLC]+\b|\d+/g, '#')
    .replace(/\p{Lu}?\p{Ll}+/gu, 'a')
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/(\p{L})(?: \1)+/gu, '$1$1')
}

/** The same words, a few pages apart at most, with no other division between them. */
function runsOf(indexes: readonly number[], lineAt: (index: number) => string): number[][] {
  const runs: number[][] = []
  for (const index of indexes) {
    const run = runs.at(-1)
    const isNear = run !== undefined && index - run[run.length - 1] <= 2 * LONGEST_SPREAD
    if (isNear && lineAt(run[0]) === lineAt(index)) run.push(index)
    else runs.push([index])
  }
  return runs
}
