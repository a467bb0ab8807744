export interface Figure {
  name: string
  value: string
  /** Empty when the figure is only reported. */
  target: string
  met: boolean
}

export function percent(part: number, whole: number): number {
  return Math.round((10000 * part) / whole) / 100
}

export function atLeast(name: string, value: number, target: number): Figure {
  return { name, value: value.toFixed(2), target: `≥ ${target}`, met: value >= target }
}

export function atMost(name: string, value: number, target: number): Figure {
  return { name, value: value.toFixed(2), target: `≤ ${target}`, met: value <= target }
}

export function under(name: string, value: number, target: number): Figure {
  return { name, value: value.toFixed(2), target: `< ${target}`, met: value < target }
}

export function reported(name: string, value: number): Figure {
  return { name, value: value.toFixed(2), target: '', met: true }
}
