import { sum } from '../../numbers.ts'
import { groupBy } from '../../table/group-by.ts'
import { thinned } from '../similarity/shown.ts'
import { added, SAMPLE_VERSES, versesIn, type Sample, type Text } from './samples.ts'

/** Learning takes the cube of the samples' number. The lesser limits keep one long poem from speaking for its poet. */
const MOST_SAMPLES = { ofWork: 20, ofCandidate: 120, inAll: 1000 }

/** What is left out together when the method is tested: a work, or some short ones that make up a sample. */
export interface KnownWork {
  name: string
  candidate: number
  /** The counts of the whole. */
  whole(): Sample
  /** Its places in `Candidates.samples`. */
  rows: number[]
}

export interface Candidates {
  names: string[]
  works: KnownWork[]
  samples: Sample[]
  /** For each sample, its candidate. */
  owners: number[]
}

type Gathered = Pick<Text, 'name' | 'samples'>

/** Texts of under half a sample are put together, in their order. */
function gathered(texts: readonly Text[]): Gathered[] {
  const isShort = ({ samples }: Gathered): boolean => versesIn(samples) < SAMPLE_VERSES / 2
  const [long, groups] = [texts.filter((text) => !isShort(text)), [] as Gathered[]]
  let open: Text[] = []
  const samplesOf = (some: readonly Gathered[]): Sample[] => some.flatMap(({ samples }) => samples)
  function close(): void {
    const name = open.length === 1 ? open[0].name : `${open[0].name} … ${open.at(-1)!.name}`
    groups.push({ name, samples: [added(samplesOf(open))] })
    open = []
  }
  for (const text of texts.filter(isShort)) {
    open.push(text)
    if (versesIn(samplesOf(open)) >= SAMPLE_VERSES) close()
  }
  // A few verses left over would be mostly noise, and serve only a candidate who has no others.
  if (versesIn(samplesOf(open)) >= SAMPLE_VERSES / 2 || long.length + groups.length === 0) close()
  return [...long, ...groups]
}

/** Shares out `total`, or less: the least wishes are met, and the others get about the same. */
export function fairShares(wishes: readonly number[], total: number): number[] {
  const shares = [...wishes]
  const order = [...wishes.keys()].sort((a, b) => wishes[a] - wishes[b])
  for (const [served, at] of order.entries()) {
    shares[at] = Math.min(wishes[at], Math.floor(total / (order.length - served)))
    total -= shares[at]
  }
  return shares
}

/** Of texts that have a candidate and some verse. */
export function candidatesOf(texts: readonly Text[]): Candidates {
  const groups = [...groupBy(texts, ({ candidate }) => candidate!.key).values()]
  const names = groups.map(([{ candidate }]) => candidate!.name)
  const owned = groups.map(gathered)
  const wishes = owned.map((works) => works.map(({ samples }) => Math.min(samples.length, MOST_SAMPLES.ofWork)))
  const shares = fairShares(
    wishes.map((own) => Math.min(sum(own), MOST_SAMPLES.ofCandidate)),
    Math.max(MOST_SAMPLES.inAll, names.length),
  )
  const all: Candidates = {
    // Many books are called Rime.
    names: names.map((name, at) => (names.indexOf(name) === names.lastIndexOf(name) ? name : groups[at][0].name)),
    works: [],
    samples: [],
    owners: [],
  }
  for (const [candidate, works] of owned.entries()) {
    const kept = thinned([...works.keys()], shares[candidate])
    const sizes = fairShares(
      kept.map((at) => wishes[candidate][at]),
      shares[candidate],
    )
    for (const [place, { name, samples }] of kept.map((at) => works[at]).entries()) {
      const rows = thinned(samples, sizes[place]).map((sample) => all.samples.push(sample) - 1)
      all.owners.push(...rows.map(() => candidate))
      all.works.push({ name, candidate, rows, whole: () => added(samples) })
    }
  }
  return all
}
