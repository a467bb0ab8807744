import type { LineKind } from '../../../src-shared/text/document.ts'

const names = (list: string): string[] => list.split(' ')
const each = (kind: LineKind, list: string): [string, LineKind][] => names(list).map((name) => [name, kind])

/** Elements that make lines of their own. Any element not named in this file runs on with the text around it. */
export const LINE_KINDS: ReadonlyMap<string, LineKind> = new Map([
  ...each('verse', 'l'),
  ...each('prose', 'p ab item row u'),
  ...each('heading', 'head titlePart docTitle docAuthor byline'),
  ...each('speaker', 'speaker'),
  ...each('direction', 'stage castList castItem set'),
  ...each('note', 'note epigraph opener closer trailer dateline salute signed docImprint docDate figure listBibl'),
  ...each('furniture', 'fw'),
])

/** They may stand in the middle of a word, so they are set after the line that holds them. */
export const SET_ASIDE: ReadonlySet<string> = new Set(names('note fw figure'))

/** No part of the edited text. */
export const LEFT_OUT: ReadonlySet<string> = new Set(
  names(
    'del am surplus desc figDesc index interp interpGrp facsimile standOff listApp listWit metamark binaryObject certainty',
  ),
)

/** In P4 the editor's reading is an attribute of the source's. */
export const READING_ATTRIBUTE: ReadonlyMap<string, string> = new Map([
  ['abbr', 'expan'],
  ['sic', 'corr'],
  ['orig', 'reg'],
])

export const SPACED: ReadonlySet<string> = new Set(names('cell roleDesc space'))

export function isDivision(name: string): boolean {
  return /^(?:div\d?|front|body|back|prologue|epilogue)$/.test(name)
}
