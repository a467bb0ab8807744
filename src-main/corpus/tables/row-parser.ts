/** Turns the text of one table into rows, a stretch at a time, and remembers what the earlier stretches showed. */
export interface RowParser {
  /** Where the last whole row of `text` ends; 0 if none does. At the limit, a row must end now or never. */
  endOfRows(text: string, isAtLimit?: boolean): number
  /** The rows that are not empty. `linesBefore` is for naming a faulty line. */
  parse(text: string, linesBefore: number): string[][]
  /** The names of the columns so far, in a format that has no header row. */
  readonly fields?: string[]
}

export const LINE_END = /\r\n|\r|\n/

export function afterLastLineEnd(text: string): number {
  return Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1
}
