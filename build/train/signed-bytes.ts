/** Weights as signed bytes in base 64, and what one step of a byte is worth. */
export function signedBytes(weights: Float32Array): { base64: string; scale: number } {
  const scale = weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0) / 127
  const bytes = Int8Array.from(weights, (weight) => Math.round(weight / scale))
  return { base64: Buffer.from(bytes.buffer).toString('base64'), scale }
}
