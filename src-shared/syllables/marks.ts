const ESCAPE = '\\'

/** Why a string cannot be the mark, or null if it can. */
export function checkSeparator(separator: string): string | null {
  if (separator === '') return 'The separator cannot be empty.'
  if (separator.includes(ESCAPE)) return 'The separator cannot hold a backslash, which is the escape character.'
  if (/\p{Surrogate}/u.test(separator)) return 'The separator holds half a character.'
  return null
}

const BLOCK = 4000

/**
 * Puts the separator at each of the rising offsets. A backslash goes before each backslash of the text, and before
 * whatever could be read as the start of a separator.
 */
export function insertMarks(text: string, ends: ArrayLike<number>, separator: string): string {
  if (separator.length === 1 && !text.includes(separator) && !text.includes(ESCAPE))
    return insertUnit(text, ends, separator.charCodeAt(0))
  const openerUnit = separator.charCodeAt(0)
  const escapeUnit = ESCAPE.charCodeAt(0)
  const blocks: string[] = []
  const units: number[] = new Array<number>(BLOCK + separator.length + 2).fill(0)
  let size = 0
  let next = 0
  let nextEnd = ends.length > 0 ? ends[0] : -1
  for (let at = 0; at <= text.length; at++) {
    while (at === nextEnd) {
      for (let unit = 0; unit < separator.length; unit++) units[size++] = separator.charCodeAt(unit)
      nextEnd = ++next < ends.length ? ends[next] : -1
    }
    if (at < text.length) {
      const code = text.charCodeAt(at)
      if (code === escapeUnit || (code === openerUnit && readsAsSeparator(text, at, nextEnd, separator))) {
        units[size++] = escapeUnit
      }
      units[size++] = code
    }
    if (size >= BLOCK || at === text.length) {
      blocks.push(String.fromCharCode.apply(null, units.slice(0, size)))
      size = 0
    }
  }
  return blocks.join('')
}

/** The usual case: a mark of one code unit, and nothing to escape. */
function insertUnit(text: string, ends: ArrayLike<number>, mark: number): string {
  const blocks: string[] = []
  // A plain array, because a call takes its arguments from one three times as fast as from a typed array.
  const units = new Array<number>(2 * Math.min(BLOCK, text.length) + 1).fill(0)
  const isMarked = new Uint8Array(Math.min(BLOCK, text.length) + 1)
  for (let from = 0, next = 0; from <= text.length; from += BLOCK) {
    const length = Math.min(BLOCK, text.length - from)
    isMarked.fill(0)
    for (; next < ends.length && ends[next] < from + BLOCK; next++) isMarked[ends[next] - from] = 1
    let size = 0
    // The mark is always written, and kept only where it belongs: a branch here would be guessed wrong too often.
    for (let at = 0; at < length; at++) {
      units[size] = mark
      size += isMarked[at]
      units[size++] = text.charCodeAt(from + at)
    }
    if (isMarked[length]) units[size++] = mark
    blocks.push(String.fromCharCode.apply(null, units.slice(0, size)))
  }
  return blocks.join('')
}

/** The match may run on into the mark at `nextEnd`, or past the text's end, where anything may follow. */
function readsAsSeparator(text: string, at: number, nextEnd: number, separator: string): boolean {
  const limit = Math.min(nextEnd < 0 ? text.length : nextEnd, at + separator.length)
  const ahead = text.slice(at, limit)
  return nextEnd < 0 ? separator.startsWith(ahead) : (ahead + separator).startsWith(separator)
}
