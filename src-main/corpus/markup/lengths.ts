/** An em is that of ordinary text. */
const POINTS_IN = new Map(Object.entries({ pt: 1, pc: 12, in: 72, cm: 72 / 2.54, mm: 72 / 25.4, px: 0.75, em: 12 }))

/** NaN for what is no length. */
export function inPoints(length = ''): number {
  return length === '0' ? 0 : parseFloat(length) * (POINTS_IN.get(length.slice(-2)) ?? NaN)
}
