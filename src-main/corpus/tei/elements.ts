import type { LineKind } from '../../../src-shared/text/document.ts'
import { depthChange, type MarkupEvent } from '../markup/events.ts'
import type { Attributes } from '../markup/walk.ts'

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
    'am surplus desc figDesc index interp interpGrp facsimile standOff listApp listWit witList wit witDetail metamark binaryObject certainty',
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
  return name.length >= 3 && /^(?:div\d?|front|body|back|prologue|epilogue)$/.test(name)
}

/** Null where the markup does not say. */
export function breaksWord(attributes: Attributes): boolean | null {
  if (attributes.break === 'no' || /^(?:inWord|worddiv|nobreak|hyphenInWord)$/.test(attributes.type ?? '')) return true
  return attributes.break === 'yes' ? false : null
}

/** A list of variants, or a note that holds one. */
export function isApparatus(name: string, { type }: Attributes): boolean {
  if (name === 'listApp' || (name === 'note' && type === 'app')) return true
  return (
    type !== undefined &&
    (name === 'note' || isDivision(name)) &&
    /^(?:apparat|(?:critical|crit)[-_ ]?app|variants$|varia[-_ ]lectio)/i.test(type)
  )
}

/** Words that a reader of the manuscript added, and not a correction. */
export function isGloss(name: string, { type, subtype, ana }: Attributes): boolean {
  if (name !== 'add' && name !== 'addSpan' && name !== 'seg') return false
  return /\b(?:gloss|chios|postill|comment|marginalia|annota|scholi|not[ae]\b|manicul)/i.test(
    `${type} ${subtype} ${ana}`,
  )
}

export function idOf(attributes: Attributes): string | undefined {
  return attributes['xml:id'] ?? attributes.id
}

/** The ids that an attribute points at. P4 writes them without `#`. */
export function pointersIn(value: string | undefined): string[] {
  return value?.match(/[^\s,]+/g)?.map((pointer) => pointer.slice(pointer.indexOf('#') + 1)) ?? []
}

/** What it holds is not counted, whether it is shown or not. */
export function isApart(name: string): boolean {
  const kind = LINE_KINDS.get(name) ?? 'prose'
  return LEFT_OUT.has(name) || (kind !== 'verse' && kind !== 'prose')
}

/** The words in the events of one element, without its notes and directions. */
export function wordsIn(events: readonly MarkupEvent[]): string {
  let [text, apart] = ['', 0]
  for (const event of events) {
    if (typeof event === 'string') text += apart > 0 ? '' : event
    else if (event !== events[0] && (apart > 0 || (event.attributes && isApart(event.name))))
      apart += depthChange(event)
  }
  return text.replace(/\s+/g, ' ').trim()
}
