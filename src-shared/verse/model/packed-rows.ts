/** Signed bytes in base 64, two to an entry and 16 bits apart, so that one addition sums both. */
export function packedPairs(base64: string): Int32Array {
  const bytes = atob(base64)
  const entries = new Int32Array(bytes.length / 2)
  for (let at = 0; at < entries.length; at++) {
    entries[at] = ((bytes.charCodeAt(2 * at) << 24) >> 24) + ((bytes.charCodeAt(2 * at + 1) << 24) >> 8)
  }
  return entries
}
