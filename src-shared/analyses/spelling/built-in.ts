// The Italian word list, as `build/spelling` packs it. Each word is a capital, which counts from A the letters that it
// shares with the word before; the rest of its letters; and its count, unless that is 1.

const A = 0x41
const MOST_SHARED = 25

export function packWords(counts: ReadonlyMap<string, number>): string {
  let before = ''
  let packed = ''
  for (const word of [...counts.keys()].sort()) {
    let shared = 0
    while (shared < MOST_SHARED && shared < word.length && word[shared] === before[shared]) shared++
    packed += String.fromCharCode(A + shared) + word.slice(shared) + (counts.get(word) === 1 ? '' : counts.get(word))
    before = word
  }
  return packed
}

export function* unpackWords(packed: string): Generator<[string, number]> {
  const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39
  const isCapital = (code: number): boolean => code >= A && code <= A + MOST_SHARED
  let word = ''
  for (let at = 0; at < packed.length;) {
    const from = at++
    while (at < packed.length && !isCapital(packed.charCodeAt(at)) && !isDigit(packed.charCodeAt(at))) at++
    word = word.slice(0, packed.charCodeAt(from) - A) + packed.slice(from + 1, at)
    let count = 0
    while (isDigit(packed.charCodeAt(at))) count = 10 * count + packed.charCodeAt(at++) - 0x30
    yield [word, count || 1]
  }
}
