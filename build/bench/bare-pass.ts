/** All ones for a byte of a word, else 0. */
const IN_WORD = Int32Array.from(
  { length: 256 },
  (_, byte) => -(byte > 0x7f || /[a-z]/i.test(String.fromCharCode(byte))),
)

/**
 * The least that a count of words must do: tell each byte's class, and hash each word. It keeps no table. A branch at
 * a word's end would be guessed wrong, so a mask starts each hash afresh; and one load serves four bytes.
 */
export function barePass(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  let [hash, sum] = [0, 0]
  for (let at = 0, end = bytes.length - 3; at < end; at += 4) {
    const four = view.getInt32(at, true)
    sum ^= hash = ((hash << 5) - hash + (four & 255)) & IN_WORD[four & 255]
    sum ^= hash = ((hash << 5) - hash + ((four >> 8) & 255)) & IN_WORD[(four >> 8) & 255]
    sum ^= hash = ((hash << 5) - hash + ((four >> 16) & 255)) & IN_WORD[(four >> 16) & 255]
    sum ^= hash = ((hash << 5) - hash + (four >>> 24)) & IN_WORD[four >>> 24]
  }
  return sum
}
