import { numeralOf } from './headings.ts'
import { roughSyllables } from './rough-syllables.ts'
import { rowAt, startsInLowerCase, textOf, type Row } from './rows.ts'
import { standsAlone } from './spacing.ts'

const CAPITALS = String.raw`\p{Lu}[\p{Lu}'’]{1,20}(?: \p{Lu}{2,20}){0,2}`
const CAPITALISED = String.raw`\p{Lu}\p{Ll}{1,20}(?: \p{Lu}\p{Ll}{1,20})?`
const NAME_ALONE = new RegExp(String.raw`^(${CAPITALS}|${CAPITALISED})[.:]?(?=$| ?\([^()]*\)[.:]?$)`, 'u')
const NAME_AND_SIGN = new RegExp(String.raw`^(${CAPITALS}|${CAPITALISED})(?:[.:]\s+|\t\s*| {2,}| [–—] )(?=\S)`, 'u')
const NAME_AND_SPACE = new RegExp(String.raw`^(${CAPITALS}|\p{Lu}\p{Ll}{2,20}(?: [IVX]+)?) (?=[(\p{Lu}])`, 'u')
const KIND_OF_POEM =
  /^(?:sonetto|canzone|ballata|madrigale|frammento|ode|aria|recitativo|argomento|strofe|antistrofe|epodo|altro|altra|risposta|proposta)$/i
const CAST = /^(?:personaggi|interlocutori|attori|persone(?: .{1,40})?|dramatis personae)[.:]?$/i
const ACTION =
  /^[([](?:\p{L}+ )?(?:entra|entrano|esce|escono|parte|partono|via|siede|s'alza|s’alza|muore|cade|a parte|da sé|tra sé|fra sé|piano|sottovoce|solo|sola|in atto|ad? \p{Lu}|\p{L}+[ae]ndo(?:si|l[oa])?)(?!\p{Ll})/iu

/** Sets apart the speakers' names and stage directions. A row that holds a speech as well is split. */
export function markDrama(text: string, rows: Row[], capitalsStandOut: boolean): Row[] {
  markCast(text, rows)
  const names = speakersOf(text, rows, capitalsStandOut)
  const marked: Row[] = []
  let inSetting = false
  rows.forEach((row, index) => {
    const name = names.get(row)
    if (row.kind === 'heading') {
      inSetting =
        names.size > 0 &&
        /^scena/i.test(textOf(text, row)) &&
        rows.slice(index, index + 5).some((next) => names.has(next))
    } else if (name !== undefined) inSetting = false
    else if (inSetting) row.kind ??= 'direction'

    let speech = row
    if (name !== undefined && row.start + name < row.end) {
      speech = rowAt(text, row.start + name, row.end)
      speech.indent = row.indent + name
      marked.push(Object.assign(row, { kind: 'speaker', end: rowAt(text, row.start, row.start + name).end }))
    } else if (name !== undefined) row.kind = 'speaker'

    if (speech.kind === null && ')].'.includes(text[speech.end - 1]) && speech.syllables < Infinity) {
      if (isDirection(textOf(text, speech), names.size > 0, standsAlone(rows, index))) speech.kind = 'direction'
    }
    if (speech.kind === null && names.size > 0) marked.push(...splitDirections(text, speech))
    else marked.push(speech)
  })
  return marked
}

function markCast(text: string, rows: readonly Row[]): void {
  const first = rows.slice(0, 400).findIndex((row) => row.opens && row.syllables < 20 && CAST.test(textOf(text, row)))
  if (first < 0) return
  let end = first + 2
  while (end < rows.length && !rows[end].opens && rows[end].kind === null) end++
  if (end >= rows.length || end - first > 60 || !(rows[first].capitals || rows[first].syllables <= 6)) return
  for (const row of rows.slice(first, end)) row.kind = 'direction'
}

/** The length of the name at the start of each row that has one. A name must come back, and have another to talk to. */
function speakersOf(text: string, rows: readonly Row[], capitalsStandOut: boolean): Map<Row, number> {
  const lengths = new Map<Row, number>()
  // The weaker the sign, the more of the text's rows must bear it.
  const habits = [
    [NAME_ALONE, 0.02, 0.05],
    [NAME_AND_SIGN, 0.02, 0.12],
    [NAME_AND_SPACE, 0.1, 0.35],
  ] as const
  const open = rows.filter((row) => row.kind === null && !startsInLowerCase(text, row))
  for (const [pattern, shareInCapitals, share] of habits) {
    if (pattern === NAME_AND_SPACE && !capitalsStandOut) continue
    const uses = new Map<string, [Row, number][]>()
    for (const row of open) {
      const found = lengths.has(row) ? null : pattern.exec(text.slice(row.start, Math.min(row.end, row.start + 100)))
      if (!found || KIND_OF_POEM.test(found[1]) || numeralOf(found[1])) continue
      if (!uses.has(found[1])) uses.set(found[1], [])
      uses.get(found[1])?.push([row, found[0].length])
    }
    const standsOut = (name: string): boolean => capitalsStandOut && name === name.toUpperCase()
    const cast = [...uses].filter(
      ([name, { length }]) => length >= 2 && (standsOut(name) || length >= rows.length / 400),
    )
    const weight = cast.reduce(
      (sum, [name, { length }]) => sum + length / (standsOut(name) ? shareInCapitals : share),
      0,
    )
    const answers = [...uses.keys()].filter(standsOut).length >= 2 && cast.some(([name]) => standsOut(name))
    if ((cast.length < 2 && !answers) || weight < rows.length) continue
    // Once it is a play, a name in capitals need not come back.
    const inCapitals = cast.some(([name]) => standsOut(name))
    const speakers = [...uses].filter(([name, { length }]) => (inCapitals ? standsOut(name) : length >= 2))
    for (const [, places] of speakers) {
      for (const [row, length] of places) if (places.length > 1 || row !== rows[0]) lengths.set(row, length)
    }
  }
  return lengths
}

/** A whole verse may stand in brackets too, as an aside or a parenthesis. */
function isDirection(line: string, inPlay: boolean, alone: boolean): boolean {
  if (!/^(?:\([^()]*\)|\[[^[\]]*\])\.?$/.test(line)) return false
  if (/[!?]/.test(line)) return false
  if (alone) return true
  if (inPlay) return ACTION.test(line) || !/[.,;…][)\]]$/.test(line)
  return (ACTION.test(line) && roughSyllables(line) <= 5) || /^.(?:Entra|Esce|Escono)/.test(line)
}

/** `(a Sesto) Vieni, amico. (parte)`. */
function splitDirections(text: string, row: Row): Row[] {
  const line = textOf(text, row)
  const opening = /^\([^()!?]{1,200}\)[.:]?/.exec(line)?.[0] ?? ''
  const closing = /\([^()!?]{1,200}\)\.?$/.exec(line.slice(-204))?.[0] ?? ''
  const from = row.start + (ACTION.test(opening) ? opening.length : 0)
  const to = row.end - (ACTION.test(closing) ? closing.length : 0)
  if (to - from === line.length || to - from < 2) return [row]
  const pieces = [
    rowAt(text, row.start, from, 'direction'),
    rowAt(text, from, to),
    rowAt(text, to, row.end, 'direction'),
  ]
  const kept = pieces.filter((piece) => piece.end > piece.start)
  kept[0].opens = row.opens
  pieces[1].indent = row.indent
  return kept
}
