// TEI P5. All of a section's lines are written, verse or not, so that the file can be read back as the text it was.
import manifest from '../../../package.json' with { type: 'json' }
import type { Line, LineKind } from '../../text/document.ts'
import type { ScannedVerse } from '../../verse/poem.ts'
import { verseElements } from './tei-verse.ts'
import type { ScanWriter } from './writer.ts'
import type { Unit } from '../../text/unit.ts'
import { element, startTag, xmlText, type Attributes } from './xml.ts'

const ELEMENTS: Readonly<Record<Exclude<LineKind, 'verse'>, string>> = {
  heading: 'head',
  prose: 'p',
  speaker: 'speaker',
  direction: 'stage',
  note: 'note',
  furniture: 'fw',
}

export function teiScanWriter(title: string): ScanWriter {
  return { opening: opening(title), unit: division, closing: '</body>\n</text>\n</TEI>\n' }
}

function opening(title: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader>
  <fileDesc>
    <titleStmt><title>${xmlText(title)}</title></titleStmt>
    <publicationStmt><p>Unpublished.</p></publicationStmt>
    <sourceDesc><p>Each division names the document that it comes from.</p></sourceDesc>
  </fileDesc>
  <encodingDesc>
    <appInfo><application ident="terzina" version="${manifest.version}"><label>Terzina</label></application></appInfo>
    <metDecl type="met real" pattern="[x+\\-|]+">
      <metSym value="+">a stressed syllable</metSym>
      <metSym value="-">an unstressed syllable</metSym>
      <metSym value="x">a syllable that the metre leaves free</metSym>
      <metSym value="|">the break between the halves of a double verse</metSym>
    </metDecl>
    <metDecl type="rhyme">
      <p>Verses that rhyme share a letter: A to Z, then A2. It is in lower case for a verse of fewer than eleven
      syllables. A hyphen stands for a verse that rhymes with none.</p>
    </metDecl>
  </encodingDesc>
</teiHeader>
<text>
<body>
`
}

function division({ work, title, text, lines }: Unit, verses: readonly ScannedVerse[]): string {
  const textOf = (line: Line): string => text.slice(line.start, line.end)
  const ofVerse = new Map<number, { xml: string; verse: ScannedVerse }>()
  for (const verse of verses) {
    const lengths = verse.parts.map((part) => lines[part].end - lines[part].start)
    verseElements(verse, lengths).forEach((xml, index) => ofVerse.set(verse.parts[index], { xml, verse }))
  }

  const rows = [startTag('div', { type: 'section', n: title, source: encodeURI(wellFormed(work.document)) })]
  const open: string[] = []
  const close = (name: string): void => {
    while (open.includes(name)) rows.push(`</${open.pop()}>`)
  }
  const begin = (name: string, attributes: Attributes = {}): void => {
    close(name)
    open.push(name)
    rows.push(startTag(name, attributes))
  }
  let isAtTop = true
  for (const [index, line] of lines.entries()) {
    isAtTop &&= line.kind !== 'verse' && line.kind !== 'prose' && line.kind !== 'speaker' && line.kind !== 'direction'
    if (line.kind === 'verse') {
      if (line.opensBlock) begin('lg', groupAttributes(index, lines, ofVerse))
      rows.push(ofVerse.get(index)?.xml ?? element('l', {}, xmlText(textOf(line))))
      continue
    }
    if (line.kind === 'heading' || line.kind === 'speaker') close('sp')
    if (open.includes('lg') && !interruptsStanza(lines, index)) close('lg')
    if (line.kind === 'speaker') begin('sp')
    const content = xmlText(textOf(line))
    // TEI allows a head only at the top of a division.
    if (line.kind === 'heading' && !isAtTop) rows.push(element('label', { type: 'head' }, content))
    else rows.push(element(ELEMENTS[line.kind], {}, content))
  }
  close('sp')
  close('lg')
  return `${rows.join('\n')}\n</div>\n`
}

/** A stage direction, a note or a page number may stand inside a stanza that goes on after it. */
function interruptsStanza(lines: readonly Line[], index: number): boolean {
  while (['direction', 'note', 'furniture'].includes(lines[index]?.kind)) index++
  return lines[index]?.kind === 'verse' && !lines[index].opensBlock
}

/** A group is a stanza as the text prints it, which may be a part of the form's stanza, or several. */
function groupAttributes(
  first: number,
  lines: readonly Line[],
  ofVerse: ReadonlyMap<number, { verse: ScannedVerse }>,
): Attributes {
  const group = new Set<ScannedVerse>()
  for (let index = first; index < lines.length; index++) {
    const verse = ofVerse.get(index)?.verse
    if (verse && index > first && lines[index].opensBlock) break
    if (verse) group.add(verse)
  }
  const verses = [...group]
  const form = verses.every((verse) => verse.form === verses[0].form) ? verses[0]?.form : null
  const isOneStanza = verses.every((verse) => verse.stanza === verses[0].stanza)
  const hasScheme = isOneStanza && verses.some((verse) => verse.rhyme !== null)
  return {
    type: form?.replaceAll(' ', '-'),
    rhyme: hasScheme ? verses.map((verse) => verse.rhyme ?? '-').join('') : null,
  }
}

function wellFormed(name: string): string {
  return name.replace(/\p{Surrogate}/gu, '\ufffd')
}
