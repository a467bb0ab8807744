// What the makers of web pages and e-books mean by their elements, classes, roles and `epub:type`.
import type { LineKind } from '../../../src-shared/text/document.ts'
import { inPoints } from './lengths.ts'
import type { Look } from './style-sheet.ts'
import type { Attributes } from './walk.ts'

const LEFT_OUT =
  /^(?:title|script|style|template|noscript|svg|math|nav|select|button|textarea|iframe|object|rt|rp|del)$/
export const BLOCK =
  /^(?:p|div|h[1-6]|li|ul|ol|dl|dt|dd|table|caption|blockquote|pre|section|article|main|header|footer|aside|figure|figcaption|address|center|body)$/
/** The marks of pages, verse numbers and calls to notes. */
const MARK =
  /(?:^|[\s-])(?:page-?num(?:ber)?|pagebreak|line-?num(?:ber)?|verse-?num(?:ber)?|numeroriga|numeropagina|mw-editsection|mw-cite-backlink|mw-jump-link|noprint)(?:\s|$)/i
export const VERSE_NUMBER = /(?:^|[\s-])(?:(?:line|verse)-?num(?:ber)?|numeroriga)(?:\s|$)/i
export const CALL = /(?:^|[\s-])(?:fnanchor|noteref|footnote-?ref(?:erence)?|sd(?:foot|end)noteanc)(?:\s|$)/i
const KINDS: readonly (readonly [RegExp, LineKind])[] = [
  [
    /(?:^|[\s-])(?:(?:foot|end|rear|side)notes?|references|mso(?:foot|end)notetext)(?:\s|$)|#sd(?:foot|end)note\d+$/i,
    'note',
  ],
  [/(?:^|[\s#])(?:pg-boilerplate|(?:doc-)?toc|msotoc\d|navigation|contentinfo)(?:\s|$)/i, 'furniture'],
  // Wikisource, and the MediaWiki page around it.
  [
    /(?:^|\s)(?:ws-(?:noexport|header|summary)|wst-header|headertemplate|licenseContainer|navbox|ambox|catlinks|printfooter|mw-(?:indicators|footer|portlet)|vector-(?:header|menu|page-toolbar))(?:\s|$)|#(?:ws-data|siteSub|contentSub|mw-navigation|headerContainer)$/,
    'furniture',
  ],
  [/(?:^|\s)speaker(?:\s|$)/i, 'speaker'],
  [/(?:^|\s)(?:stage(?:-?dir(?:ection)?)?|didascalia)(?:\s|$)/i, 'direction'],
]
/** Editions set these on lines of their own with a style sheet. */
export const LINE_CLASS = /(?:^|\s)(?:line|verse|verso|l|i\d{1,2})(?:\s|$)/
export const INITIAL_CLASS = /drop-?_?(?:cap|initial)|capolettera|ini[tz]ial|lettrine|first-?letter/i

/** Its id comes last, after a `#`. */
export function rolesOf(attributes: Attributes): string {
  const { class: classes = '', role = '', 'epub:type': type = '', id } = attributes
  // So LibreOffice marks what stood in a page's margins.
  if (/^(?:head|foot)er$/i.test(attributes.title ?? attributes.type ?? '')) return 'navigation'
  return `${classes} ${role} ${type}${id ? ` #${id}` : ''}`
}

export function kindOf(name: string, roles: string): LineKind | undefined {
  // The classes of a whole page describe its skin.
  if (roles.length <= 2 || name === 'html' || (name === 'body' && roles.length > 60)) return undefined
  return KINDS.find(([pattern]) => pattern.test(roles))?.[1]
}

export function isLeftOut(name: string, attributes: Attributes, roles: string, look: Look): boolean {
  if (LEFT_OUT.test(name) || MARK.test(roles)) return true
  // A page may hide itself until its scripts have run, and a style sheet may do the work of `br` in another way.
  if (/^(?:html|head|body|br)$/.test(name)) return false
  return (
    attributes.hidden !== undefined ||
    look.display === 'none' ||
    look.visibility === 'hidden' ||
    look['mso-hide'] === 'all' ||
    // On a block this only closes the gaps between its children.
    (!BLOCK.test(name) && /^0[a-z%]*$/.test(look['font-size'] ?? ''))
  )
}

/** In points. A `p` has an em of each, unless it is told otherwise. */
export function marginsOf(name: string, look: Look): { before: number; after: number } {
  const margin = (length = name === 'p' ? '1em' : '0'): number => Math.max(0, inPoints(length) || 0)
  return { before: margin(look['margin-top']), after: margin(look['margin-bottom']) }
}
