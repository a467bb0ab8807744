import { LAST_ARC, symbolOf, TARGET_SHIFT } from '../../src-shared/italian/lexicon.ts'

/** The smallest acyclic automaton that maps each key to its value, in the format that `Lexicon` reads. */
export function packAutomaton(values: ReadonlyMap<string, number>): string {
  const keys = [...values.keys()].sort()
  const states: [symbol: number, target: number][][] = []
  const register = new Map<string, number>()

  function build(from: number, to: number, depth: number): number {
    const arcs: [number, number][] = []
    // A state needs an arc, so the automaton of no key has one whose symbol is no letter.
    if (from === to) arcs.push([symbolOf('~'.charCodeAt(0)), 0])
    else if (keys[from].length === depth) arcs.push([0, values.get(keys[from++]) ?? 0])
    while (from < to) {
      let next = from
      while (next < to && keys[next][depth] === keys[from][depth]) next++
      arcs.push([symbolOf(keys[from].charCodeAt(depth)), build(from, next, depth + 1)])
      from = next
    }
    const signature = arcs.join(';')
    const state = register.get(signature) ?? states.push(arcs) - 1
    register.set(signature, state)
    return state
  }
  build(0, keys.length, 0)

  // The start state is built last and must stand first.
  const offsets: number[] = []
  let size = 0
  for (let state = states.length - 1; state >= 0; state--) {
    offsets[state] = size
    size += states[state].length
  }
  const packed = Buffer.alloc(4 * size)
  states.forEach((arcs, state) =>
    arcs.forEach(([symbol, target], index) => {
      const last = index === arcs.length - 1 ? LAST_ARC : 0
      const arc = symbol | last | ((symbol === 0 ? target : offsets[target]) << TARGET_SHIFT)
      packed.writeUInt32LE(arc, 4 * (offsets[state] + index))
    }),
  )
  return packed.toString('base64')
}
