// How print is misread and mistyped. A cost is the negative logarithm of a chance, roughly.

export interface Confusion {
  printed: string
  read: string
  cost: number
}

const USUAL = 3
const OCCASIONAL = 4.8
const COSTS = { other: 8, stray: 7.5, lost: 6.5, swapped: 6, doubling: 4.5, accent: 4 }
/** A space or an apostrophe, lost or stray. */
export const SPACING = 4.5

/** `m>rn` is a printed m read as rn, and `m=rn` goes both ways. The long s of old print is read as f. */
function confusions(pairs: string, cost: number): Confusion[] {
  return pairs.split(/\s+/).flatMap((pair) => {
    const [printed, read] = pair.split(/[=>]/)
    const forth = { printed, read, cost }
    return pair.includes('=') ? [forth, { printed: read, read: printed, cost }] : [forth]
  })
}

export const CONFUSIONS: readonly Confusion[] = [
  ...confusions('m=rn c=e l=i l>1 i>1 s>f n=u o>0', USUAL),
  ...confusions(
    `m=in m=ni m>iu m>nn h=b h=li d=cl d>ci d>ol u=ii n=ri n>ii u=ti u>li e=o c=o a=o a=e a=s a=u t=l t=f t=r t=i r=i f=l
    v=u v>y g=q f>s s>5 b>6 s>8 z>2 g>9 i>j h=n`,
    OCCASIONAL,
  ),
]

const BY_LAST_READ = new Map<string, Confusion[]>()
for (const confusion of CONFUSIONS) {
  const last = confusion.read.at(-1)!
  BY_LAST_READ.set(last, [...(BY_LAST_READ.get(last) ?? []), confusion])
}

/** The vowel under an accent. */
export function baseOf(letter: string): string {
  return letter < '\u00c0' ? letter : letter.normalize('NFD')[0]
}

let table = new Float64Array(0)

/** What the likeliest way costs of printing `printed` and getting `read`. */
export function misreadingCost(printed: string, read: string): number {
  const width = printed.length + 1
  if (table.length < width * (read.length + 1)) table = new Float64Array(2 * width * (read.length + 1))
  const bases = printed.split('').map(baseOf)
  for (let r = 0; r <= read.length; r++) {
    const letter = read[r - 1] ?? ''
    const [base, known] = [baseOf(letter), BY_LAST_READ.get(letter) ?? []]
    for (let p = 0; p < width; p++) {
      const cell = r * width + p
      let cost = cell === 0 ? 0 : Infinity
      if (r > 0) cost = table[cell - width] + (letter === read[r - 2] ? COSTS.doubling : COSTS.stray)
      if (p > 0)
        cost = Math.min(cost, table[cell - 1] + (printed[p - 1] === printed[p - 2] ? COSTS.doubling : COSTS.lost))
      if (r > 0 && p > 0) {
        const change = letter === printed[p - 1] ? 0 : base === bases[p - 1] ? COSTS.accent : COSTS.other
        cost = Math.min(cost, table[cell - width - 1] + change)
        if (r > 1 && p > 1 && letter === printed[p - 2] && read[r - 2] === printed[p - 1]) {
          cost = Math.min(cost, table[cell - 2 * width - 2] + COSTS.swapped)
        }
        for (const confusion of known) {
          if (!printed.endsWith(confusion.printed, p) || !read.endsWith(confusion.read, r)) continue
          cost = Math.min(cost, table[cell - confusion.read.length * width - confusion.printed.length] + confusion.cost)
        }
      }
      table[cell] = cost
    }
  }
  return table[width * (read.length + 1) - 1]
}

/** What may have been printed, if one confusion was made, or the same one throughout (`fteffo`). */
export function readingsOf(read: string): Set<string> {
  const readings = new Set<string>()
  for (const confusion of CONFUSIONS) {
    for (let at = read.indexOf(confusion.read); at >= 0; at = read.indexOf(confusion.read, at + 1)) {
      readings.add(read.slice(0, at) + confusion.printed + read.slice(at + confusion.read.length))
      if (confusion.cost === USUAL) readings.add(read.replaceAll(confusion.read, confusion.printed))
    }
  }
  return readings
}
