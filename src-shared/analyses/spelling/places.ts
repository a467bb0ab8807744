/** From 1. A column counts characters, not code units. */
export interface Place {
  line: number
  column: number
}

export const FIRST_PLACE: Place = { line: 1, column: 1 }

/** Gives the place of each offset into a text that starts at `from`. The offsets must not fall. */
export function placesIn(text: string, from: Place = FIRST_PLACE): (offset: number) => Place {
  let { line, column } = from
  let at = 0
  return (offset) => {
    for (; at < offset; at++) {
      const code = text.charCodeAt(at)
      if (code === 0x0a || (code === 0x0d && text[at + 1] !== '\n')) [line, column] = [line + 1, 1]
      else if (code !== 0xfeff && (code & 0xfc00) !== 0xdc00) column++
    }
    return { line, column }
  }
}

/** A place in a later part of a file, as counted from the file's start. */
export function placeAfter(start: Place, { line, column }: Place): Place {
  return { line: start.line + line - 1, column: line === 1 ? start.column + column - 1 : column }
}
