export interface Figure {
  name: string
  value: string
  /** What the value was worked out from, such as the two times of a ratio. */
  detail: string
  /** Absent for a figure that is only reported. */
  target?: { text: string; met: boolean }
}

/** The default export of each file in `benchmarks/`. The file's name is the one that selects it. */
export interface Benchmark {
  summary: string
  /** `scratch` is an empty folder, removed afterwards. */
  run(scratch: string): AsyncIterable<Figure>
}

export function atLeast(name: string, value: number, unit: string, least: number, detail: string): Figure {
  return {
    name,
    value: `${value.toFixed(2)}${unit}`,
    detail,
    target: { text: `≥ ${least}${unit}`, met: value >= least },
  }
}

export function atMost(name: string, value: number, unit: string, most: number, detail: string): Figure {
  const text = `${value.toFixed(value < 50 ? 2 : 0)}${unit}`
  return { name, value: text, detail, target: { text: `≤ ${most}${unit}`, met: value <= most } }
}
