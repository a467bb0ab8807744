import type { Line, LineKind, TextDocument } from '../../text/document.ts'
import type { Correction } from '../../verse/correction.ts'
import type { PlacedScansion } from '../../verse/scansion.ts'
import { insertMarks } from '../marks.ts'
import type { Mode } from '../mode.ts'
import { Syllabifier } from '../syllabifier.ts'

const shared = new Syllabifier()

/** One section in which every line is of one kind, and a blank line parts stanzas. */
export function documentOf(text: string, kind: LineKind = 'verse'): TextDocument {
  const lines = [...text.matchAll(/\S(?:[^\r\n]*\S)?/g)].map(({ 0: line, index }, number): Line => ({
    kind,
    start: index,
    end: index + line.length,
    opensBlock: number === 0 || text.slice(0, index).endsWith('\n\n'),
  }))
  return { text, sections: [{ title: null, lines }] }
}

export function marked(text: string, mode: Mode, separator: string = '-', syllabifier: Syllabifier = shared): string {
  return insertMarks(text, syllabifier.syllableEnds(documentOf(text), mode).slice(0, -1), separator)
}

export function scanned(text: string, corrections?: readonly Correction[]): PlacedScansion[] {
  return (corrections ? new Syllabifier(corrections) : shared).scan(text, documentOf(text).sections[0])
}

/** Dante, Inferno I 1-9. */
export const SELVA = `Nel mezzo del cammin di nostra vita
mi ritrovai per una selva oscura,
ché la diritta via era smarrita.

Ahi quanto a dir qual era è cosa dura
esta selva selvaggia e aspra e forte
che nel pensier rinova la paura!

Tant’è amara che poco è più morte;
ma per trattar del ben ch’i’ vi trovai,
dirò de l’altre cose ch’i’ v’ho scorte.`
