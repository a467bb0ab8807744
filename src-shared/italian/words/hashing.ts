// A feature is a hash, and its weight is found at the hash's low bits. So the model holds no table of features.

export function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x2c1b3c6d) + 0x297a2d39
  // Thirty bits keep it a small integer for V8.
  return (mixed ^ (mixed >>> 15)) >> 2
}

export function hashOf(text: string, hash: number = 0x1c9dc5): number {
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  return mix(hash, 0)
}

/** A weight is kept as a signed byte, in steps of this size. */
export const WEIGHT_STEP = 1 / 32

export function unpackWeights(base64: string): Int8Array {
  const bytes = atob(base64)
  const weights = new Int8Array(bytes.length)
  for (let at = 0; at < bytes.length; at++) weights[at] = bytes.charCodeAt(at)
  return weights
}
