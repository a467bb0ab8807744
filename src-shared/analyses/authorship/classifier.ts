// Ridge regression, solved over the samples and not the features. That form can forget a work without learning again.
import { sum } from '../../numbers.ts'
import type { Candidates } from './candidates.ts'
import type { FeatureSet } from './families.ts'
import type { Judge } from './judge.ts'
import { addTimes, dot, inverse, type Matrix } from './matrix.ts'
import { Space } from './space.ts'
import { wardClusters } from './ward.ts'

const RIDGE = 0.05
/** A poet's lyrics and epics lie far apart, so his samples are clustered into manners of about this many. */
const SAMPLES_OF_MANNER = 12
/** The share of a score that comes from the candidate's nearest manner. The rest is from all his work. */
const MANNER_SHARE = 0.6

/** The direction that tells some samples from the others: a vector's score is `factors · products + offset`. */
interface Direction {
  factors: Float64Array
  offset: number
}

/** A group of samples, with the regression's solution for it. */
type Solved = { members: number[]; factors: Float64Array }

const along = ({ factors, offset }: Direction, products: Float64Array): number => dot(factors, products) + offset

/** `directions` are a candidate's: that of all his work, and then his manners'. */
function nearest([whole, ...manners]: readonly Direction[], products: Float64Array): Direction {
  const scores = manners.map((manner) => along(manner, products))
  const manner = manners[scores.indexOf(Math.max(...scores))]
  return {
    factors: whole.factors.map((factor, at) => (1 - MANNER_SHARE) * factor + MANNER_SHARE * manner.factors[at]),
    offset: (1 - MANNER_SHARE) * whole.offset + MANNER_SHARE * manner.offset,
  }
}

/** Of length 1, or a candidate with few samples would never win; and through the mean of the `known` samples. */
function directionOf({ members, factors }: Solved, known: number): Direction {
  const intercept = sum(factors)
  const square = sum(members.map((row) => factors[row])) - RIDGE * dot(factors, factors) - intercept ** 2
  const scale = square > 1e-9 ? 1 / Math.sqrt(square) : 0
  const meanPrediction = (members.length - RIDGE * intercept) / known
  return { factors: factors.map((factor) => factor * scale), offset: (intercept - meanPrediction) * scale }
}

export function classifier({ names, samples, owners }: Candidates, set: FeatureSet): Judge {
  const space = new Space(samples, set)
  const gram = samples.map((sample, row) => space.products(space.vectorOf([sample]), row + 1))
  for (const [row, own] of gram.entries()) for (let column = 0; column < row; column++) gram[column][row] = own[column]
  return ridgeJudge(space, gram, names.length, owners)
}

/** `gram` has the products of the known samples with each other. */
export function ridgeJudge(
  space: Pick<Space, 'features' | 'vectorOf' | 'combined' | 'products'>,
  gram: Matrix,
  candidates: number,
  owners: readonly number[],
): Judge {
  // The 1 is a constant feature, for the intercept.
  const solver = inverse(gram.map((own, row) => own.map((product, at) => product + 1 + (at === row ? RIDGE : 0))))
  const rowsOf = (candidate: number): number[] => [...owners.keys()].filter((row) => owners[row] === candidate)

  function solve(rows: number[]): Solved[] {
    const distance = (a: number, b: number): number => Math.sqrt(Math.max(0, gram[a][a] + gram[b][b] - 2 * gram[a][b]))
    const distances = rows.map((a) => new Float64Array(rows.map((b) => distance(a, b))))
    const manners = wardClusters(distances, Math.ceil(rows.length / SAMPLES_OF_MANNER))
    return [rows, ...manners.map(({ members }) => members.map((at) => rows[at]))].map((members) => ({
      members,
      factors: members.reduce<Float64Array>((all, row) => addTimes(all, 1, solver[row]), new Float64Array(gram.length)),
    }))
  }

  const solved = Array.from({ length: candidates }, (_, candidate) => solve(rowsOf(candidate)))
  const directions = solved.map((own) => own.map((group) => directionOf(group, gram.length)))
  function scoresBy(all: readonly Direction[][], products: Float64Array): number[] {
    return all.map(([whole, ...manners]) => {
      const best = Math.max(...manners.map((manner) => along(manner, products)))
      return (1 - MANNER_SHARE) * along(whole, products) + MANNER_SHARE * best
    })
  }

  return {
    scores: (text) => scoresBy(directions, space.products(space.vectorOf(text))),
    scoresWithout({ candidate, rows }) {
      // By the inverse of a partitioned matrix: the solution without some rows is the one whose factors there are 0.
      const block = inverse(rows.map((a) => new Float64Array(rows.map((b) => solver[a][b]))))
      function forget({ members, factors }: Solved): Direction {
        const [own, rest] = [new Float64Array(rows.map((row) => factors[row])), factors.slice()]
        for (const [at, row] of rows.entries()) addTimes(rest, -dot(block[at], own), solver[row])
        return directionOf({ members, factors: rest }, gram.length - rows.length)
      }
      const others = solve(rowsOf(candidate).filter((row) => !rows.includes(row)))
      const without = solved.map((own, at) => (at === candidate ? others : own).map(forget))
      return rows.map((row) => scoresBy(without, gram[row]))
    },
    weights(text, candidate, rival) {
      const vector = space.vectorOf(text)
      const products = space.products(vector)
      const [own, other] = [candidate, rival].map((at) => nearest(directions[at], products).factors)
      const lead = space.combined(addTimes(own, -1, other))
      return space.features.map((feature, at) => ({ ...feature, weight: vector[at] * lead[at] }))
    },
  }
}
