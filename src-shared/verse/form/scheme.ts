import type { VerseEnds } from '../rhyme/verse-ends.ts'

/** The places in a stanza, from 0, that share each rhyme. */
export type Scheme = readonly (readonly number[])[]

/** From letters, such as `ABABCC`. A letter that stands once is an unrhymed verse. */
export function scheme(letters: string): Scheme {
  const places = (letter: string): number[] => [...letters].flatMap((other, place) => (other === letter ? [place] : []))
  return [...new Set(letters)].map(places).filter((group) => group.length > 1)
}

export function schemes(list: string): Scheme[] {
  return list.split(' ').map(scheme)
}

/** How well the verses from `start` keep the scheme, from 0 to 1. */
export function fitOf(ends: VerseEnds, start: number, groups: Scheme): number {
  let [kept, asked] = [0, 0]
  for (const group of groups) {
    for (let index = 1; index < group.length; index++) {
      let best = 0
      for (let other = 0; other < index && best < 1; other++) {
        best = Math.max(best, ends.weight(start + group[index], start + group[other]))
      }
      kept += best
      asked++
    }
  }
  // One rhyme all through would keep every scheme.
  if (groups.length > 1 && ends.rhyme(start + groups[0][0], start + groups[1][0])) kept--
  return asked === 0 ? 0 : kept / asked
}

/** Of schemes that fit equally, the first. */
export function bestScheme(
  ends: VerseEnds,
  start: number,
  schemes: readonly Scheme[],
): { groups: Scheme; fit: number } {
  // Most verses keep a scheme perfectly, which is quicker to see.
  const kept = schemes.find((groups) => isKeptExactly(ends, start, groups))
  if (kept !== undefined && fitOf(ends, start, kept) === 1) return { groups: kept, fit: 1 }
  let best = { groups: schemes[0], fit: 0 }
  for (const groups of schemes) {
    const fit = fitOf(ends, start, groups)
    if (fit > best.fit) best = { groups, fit }
    if (fit === 1) break
  }
  return best
}

function isKeptExactly(ends: VerseEnds, start: number, groups: Scheme): boolean {
  for (const group of groups) {
    for (let index = 1; index < group.length; index++)
      if (!ends.rhyme(start + group[0], start + group[index])) return false
  }
  return true
}

/** The scheme's groups as verses of the section. */
export function placed(groups: Scheme, start: number): number[][] {
  return groups.map((group) => group.map((place) => start + place))
}

/** The scheme that the verses have by their perfect rhymes. */
export function schemeAt(ends: VerseEnds, start: number, length: number): Scheme {
  const groups: number[][] = []
  for (let place = 0; place < length; place++) {
    const group = groups.find(([first]) => ends.rhyme(start + first, start + place))
    if (!group?.push(place)) groups.push([place])
  }
  return groups.filter((group) => group.length > 1)
}
