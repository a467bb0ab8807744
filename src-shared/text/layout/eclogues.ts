import { rowAt, startsInLowerCase, textOf, type Row } from './rows.ts'

const NAME_AND_SENTENCE = /^(\p{Lu}\p{Ll}{3,20}) (?=[«“"]?\p{Lu})/u
/** In rough syllables: a verse and a name. */
const LONGEST_SPOKEN = 18
const FEWEST_SPEECHES = 6
const MOSTLY = 0.7

/** Splits off the speakers' names that only a space parts from their verses. */
export function markEclogues(text: string, rows: Row[]): Row[] {
  const names = namesBeforeSpeeches(text, rows)
  if (names.size === 0) return rows
  return rows.flatMap((row) => {
    const name = names.get(row)
    if (name === undefined) return [row]
    const speech = Object.assign(rowAt(text, row.start + name, row.end), { indent: row.indent })
    return [Object.assign(row, { kind: 'speaker', end: row.start + name - 1 }), speech]
  })
}

/**
 * An eclogue's few speeches may have nothing but a space after the name: `Mopso Ma tu non sai`. Such a name comes back,
 * stands after a full stop, is never a common word, and leaves its verses longer than those before them.
 */
function namesBeforeSpeeches(text: string, rows: readonly Row[]): Map<Row, number> {
  const uses = new Map<string, { row: Row; length: number; excess: number }[]>()
  rows.forEach((row, index) => {
    if (row.kind !== null || row.syllables > LONGEST_SPOKEN || startsInLowerCase(text, row)) return
    const before = rows[index - 1] as Row | undefined
    if (!row.opens && before && !/[.!?»”"]/.test(text[before.end - 1])) return
    const found = NAME_AND_SENTENCE.exec(textOf(text, row))
    if (!found) return
    const usual = Math.min(LONGEST_SPOKEN, rows[index + 1]?.syllables ?? Infinity)
    const use = { row, length: found[0].length, excess: row.syllables - usual }
    if (!uses.get(found[1])?.push(use)) uses.set(found[1], [use])
  })
  const cast = [...uses].filter(([name, own]) => {
    if (own.length < 2 || own.filter(({ excess }) => excess > 0).length < MOSTLY * own.length) return false
    const following = new Set(own.map(({ row, length }) => text.slice(row.start + length, row.start + length + 4)))
    return following.size > own.length / 2 && !text.includes(` ${name.toLowerCase()} `)
  })
  const speeches = cast.flatMap(([, own]) => own.map(({ row, length }) => [row, length] as const))
  return new Map(cast.length >= 2 && speeches.length >= FEWEST_SPEECHES ? speeches : [])
}
