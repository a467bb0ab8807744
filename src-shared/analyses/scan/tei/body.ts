// The lines of one division: its speeches, stanzas and paragraphs.
import type { LineKind } from '../../../text/document.ts'
import { readHead } from '../../../text/places/heads.ts'
import type { VersePart } from './verse.ts'
import { element, startTag, xmlText, type Attributes } from './xml.ts'

/** A line, with all that its element needs. */
export interface Row {
  kind: LineKind
  text: string
  /** A verse that begins a printed stanza. */
  opensBlock: boolean
  continuesVerse: boolean
  n?: string
  /** Its stanza's number, where verses are cited by stanza. */
  stanza?: string
  scanned?: VersePart
  /** Its words as XML, where they are asked for and it has no scansion. */
  tagged?: string
}

const ELEMENTS = { prose: 'p', speaker: 'speaker', direction: 'stage', note: 'note', furniture: 'fw' } as const

/** TEI allows a `head` only at the top of a division or a stanza. */
export function lineElement({ kind, text, n, scanned, tagged, continuesVerse }: Row, isAtTop = false): string {
  if (kind === 'heading') return element(isAtTop ? 'head' : 'label', isAtTop ? {} : { type: 'head' }, xmlText(text))
  if (kind !== 'verse') return element(ELEMENTS[kind], { n }, tagged ?? xmlText(text))
  // A verse with no scansion here ends in a later scene.
  const attributes = scanned?.attributes ?? { part: continuesVerse ? 'M' : 'I' }
  return element('l', { n, ...attributes }, scanned?.content || (tagged ?? xmlText(text)))
}

/** Whether a row is the printed number of the stanza that follows it. */
export function numbersStanza({ kind, text }: Row, next: Row | undefined): boolean {
  if (kind !== 'heading' || next?.stanza === undefined) return false
  const { number, word } = readHead(text)
  return word === '' && number?.value === parseInt(next.stanza)
}

export function bodyOf(rows: readonly Row[]): string {
  const xml: string[] = []
  let group: { tagAt: number; rows: Row[] } | null = null
  let speech: { isEmpty: boolean } | null = null

  function closeGroup(): void {
    if (group === null) return
    xml[group.tagAt] = startTag('lg', groupAttributes(group.rows))
    xml.push('</lg>')
    group = null
  }
  function closeSpeech(): void {
    closeGroup()
    if (speech === null) return
    // A speech must hold more than its speaker and notes.
    xml.push(speech.isEmpty ? '<p/>\n</sp>' : '</sp>')
    speech = null
  }
  const goesOn = (row: Row | undefined): boolean =>
    group !== null && row?.kind === 'verse' && !row.opensBlock && row.stanza === group.rows[0].stanza

  /** The next row that is no stage direction, note or page number. Those may stand inside a stanza. */
  let ahead = 0
  let head: Row | null = null
  for (const [at, row] of rows.entries()) {
    for (ahead = Math.max(ahead, at); isAside(rows[ahead]);) ahead++
    if (!goesOn(rows[ahead])) closeGroup()
    if (numbersStanza(row, rows[at + 1])) {
      head = row
      continue
    }
    if (row.kind === 'heading' || row.kind === 'speaker') closeSpeech()
    if (row.kind === 'speaker') {
      speech = { isEmpty: true }
      xml.push('<sp>')
    } else if (speech && row.kind !== 'note' && row.kind !== 'furniture') speech.isEmpty = false
    if (row.kind === 'verse' && group === null && (row.opensBlock || row.stanza !== undefined)) {
      group = { tagAt: xml.push('') - 1, rows: [] }
      if (head) xml.push(lineElement(head, true))
      head = null
    }
    if (row.kind === 'verse') group?.rows.push(row)
    xml.push(lineElement(row))
  }
  closeSpeech()
  return xml.map((line) => `${line}\n`).join('')
}

function isAside(row: Row | undefined): boolean {
  return row?.kind === 'direction' || row?.kind === 'note' || row?.kind === 'furniture'
}

/** A group is a stanza as the text prints it, which may be a part of the form's stanza, or several. */
function groupAttributes(rows: readonly Row[]): Attributes {
  const verses = [...new Set(rows.flatMap(({ scanned }) => scanned?.verse ?? []))]
  const form = verses.every((verse) => verse.form === verses[0].form) ? verses[0]?.form : null
  const isOneStanza = verses.every((verse) => verse.stanza === verses[0].stanza)
  const hasScheme = isOneStanza && verses.some((verse) => verse.rhyme !== null)
  return {
    n: rows[0].stanza,
    type: form?.replaceAll(' ', '-'),
    rhyme: hasScheme ? verses.map((verse) => verse.rhyme ?? '-').join('') : null,
    rend: rows[0].opensBlock ? null : 'run-on',
  }
}
