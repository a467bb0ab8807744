import type { Matrix } from './matrix.ts'

/** An item, or two clusters joined. `members` are in the order of the leaves. */
export interface Cluster {
  members: number[]
  height: number
  halves: [Cluster, Cluster] | null
}

/** Ward's method, as `ward.D2` in R and `ward` in SciPy. It joins the items until `count` clusters are left. */
export function wardClusters(distances: Matrix, count: number): Cluster[] {
  const squares = distances.map((row) => row.map((distance) => distance ** 2))
  const clusters = distances.map((_, at): Cluster => ({ members: [at], height: 0, halves: null }))
  const left = [...clusters.keys()]
  while (left.length > count) {
    let [one, other] = left
    for (let first = 0; first < left.length; first++) {
      const row = squares[left[first]]
      for (let second = first + 1; second < left.length; second++)
        if (row[left[second]] < squares[one][other]) [one, other] = [left[first], left[second]]
    }
    const [a, b, between] = [clusters[one], clusters[other], squares[one][other]]
    left.splice(left.indexOf(other), 1)
    for (const third of left) {
      const [ofA, ofB, size] = [a.members.length, b.members.length, clusters[third].members.length]
      const total = (ofA + size) * squares[one][third] + (ofB + size) * squares[other][third] - size * between
      if (third !== one) squares[one][third] = squares[third][one] = total / (ofA + ofB + size)
    }
    clusters[one] = { members: [...a.members, ...b.members], height: Math.sqrt(between), halves: [a, b] }
  }
  return left.map((at) => clusters[at])
}
