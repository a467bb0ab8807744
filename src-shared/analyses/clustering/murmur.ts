// MurmurHash3, by Austin Appleby: the 32-bit hash that scikit-learn's FeatureHasher uses.
const rotate = (bits: number, by: number): number => (bits << by) | (bits >>> (32 - by))

/** The hash's last step: each bit of the result depends on every bit given. */
export function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b)
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
  return bits ^ (bits >>> 16)
}

/** Signed, with seed 0. */
export function murmur(bytes: Uint8Array): number {
  let hash = 0
  for (let at = 0; at < bytes.length; at += 4) {
    const block = bytes.subarray(at, at + 4).reduceRight((word, byte) => (word << 8) | byte, 0)
    hash ^= Math.imul(rotate(Math.imul(block, 0xcc9e2d51), 15), 0x1b873593)
    if (at + 4 <= bytes.length) hash = (Math.imul(rotate(hash, 13), 5) + 0xe6546b64) | 0
  }
  return scramble(hash ^ bytes.length)
}
