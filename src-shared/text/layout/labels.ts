// The headings under which an edition has its own say.
import { textOf, type Row } from './rows.ts'

export type Label = 'editor' | 'preface' | 'argument'

const wholeRow = (words: string): RegExp => new RegExp(`^[\\W_]*(?:${words})[\\W_]*$`, 'iu')
const OF_EDITOR = '(?:de[il]\\S*|al(?:la)?|sul(?:la)?|di) ?[^,;!?]{3,40}'
/** What follows is the editor's, whatever it looks like. */
const EDITORS = wholeRow(
  `not[ae](?: (?:del(?:l['’]| )|dei |di |al(?:la)? |sul )[^,;!?]{3,30}| (?:bio|biblio|crit|introd|filol)\\S+)?|` +
    `annotazioni|commento|parafrasi|analisi(?: del testo)?|varianti|glossario|bibliografia|errata.corrige|colophon|` +
    `(?:indice|tavola|elenco) ${OF_EDITOR}|indice|sommario|informazioni(?: su[^,;!?]{3,40})?|crediti|` +
    `(?:transcriber|editor|translator)\\S* notes?|(?:foot|end)?notes|postscript|table of [^,;!?]{3,30}`,
)
/** What follows is the editor's if it is prose, and the poet's if it is verse. */
const PREFACE = wholeRow(
  `(?:prefazione|introduzione|premessa|presentazione|avvertenza|avvertimento|postfazione)(?: ${OF_EDITOR})?|` +
    `a[il] (?:benigno |cortes[ei] )?lettor[ei]|a chi legge|(?:l['’]editore|lo stampatore) a[^,;!?]{3,20}|` +
    `(?:vita|biografia|cenni \\S+|notizi[ae]) (?:di|del|su)\\S* ?\\S+(?: \\S+){0,2}|preface|introduction`,
)
const ARGUMENT = wholeRow('argomento|argumento|riassunto|sunto|allegoria|rubrica')

/** A row that the layout has taken for text may be a label too, if it is short and opens a block. */
export function labelAt(text: string, row: Row): Label | undefined {
  const isHeading = row.kind === 'heading'
  const opensText = row.opens && !row.rhymes && row.syllables <= 9 && row.kind !== 'speaker'
  if (row.end - row.start > 60 || !(isHeading || opensText)) return undefined
  const line = textOf(text, row)
  if (!/^[\W_]*\p{Lu}/u.test(line) || !(isHeading || row.syllables <= 5 || /trascri|transcri|testo|editor/i.test(line)))
    return undefined
  return EDITORS.test(line) ? 'editor' : PREFACE.test(line) ? 'preface' : ARGUMENT.test(line) ? 'argument' : undefined
}
