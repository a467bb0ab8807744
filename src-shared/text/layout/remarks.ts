import { LEFT_OUT_KINDS, type LayoutCounts } from './left-out.ts'
import { inLanguage, type Language, type Phrase } from '../../language/catalogue.ts'

type Counted = keyof LayoutCounts

// prettier-ignore
const NAMES: Readonly<Record<Counted, readonly [one: Phrase, many: Phrase]>> = {
  heading: [['heading', 'titolo'], ['headings', 'titoli']],
  speaker: [['speaker’s name', 'nome di personaggio'], ['speakers’ names', 'nomi di personaggi']],
  direction: [['stage direction', 'didascalia'], ['stage directions', 'didascalie']],
  note: [['line of notes or editor’s matter', 'riga di note o del curatore'], ['lines of notes or editor’s matter', 'righe di note o del curatore']],
  call: [['call to a note', 'richiamo di nota'], ['calls to notes', 'richiami di nota']],
  furniture: [['line of page furniture', 'riga di corredo tipografico'], ['lines of page furniture', 'righe di corredo tipografico']],
  doubtful: [['line in doubt', 'riga dubbia'], ['lines in doubt', 'righe dubbie']],
}

const LEFT_OUT: Phrase = ['left out', 'fuori dal conteggio']

export function countedLines(what: Counted, count: number, language: Language): string {
  return `${count} ${inLanguage(NAMES[what][count === 1 ? 0 : 1], language)}`
}

/** What a report says of a file's lines: its doubts first, then what was left out. */
export function layoutRemarks(counts: LayoutCounts, language: Language): string[] {
  const worded = (what: Counted): string[] => (counts[what] ? [countedLines(what, counts[what], language)] : [])
  const leftOut = LEFT_OUT_KINDS.flatMap(worded).join(', ')
  return [...worded('doubtful'), ...(leftOut ? [`${inLanguage(LEFT_OUT, language)}: ${leftOut}`] : [])]
}
