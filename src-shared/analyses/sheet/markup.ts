// One tree of elements and one style sheet serve the window, the printer and the HTML file.
import type { Block, Item, Part, Run, SheetPage, Table } from './sheet.ts'

export interface Markup {
  tag: string
  attributes: Record<string, string>
  children: (Markup | string)[]
  /** What it shows, where the teacher may change that. */
  item?: Item
  part?: Part
}

const ITALIAN: readonly Run['style'][] = ['quote', 'verse', 'stress', 'weakStress']
const TAGS: Readonly<Record<string, string>> = { label: 'b', quote: 'i', stress: 'b' }

function node(tag: string, attributes: Markup['attributes'], children: Markup['children'] = []): Markup {
  return { tag, attributes, children }
}

function spans(runs: readonly Run[]): Markup['children'] {
  return runs.map(({ text, style }) => {
    if (!style) return text
    return node(TAGS[style] ?? 'span', { class: `as-${style}`, ...(ITALIAN.includes(style) && { lang: 'it' }) }, [text])
  })
}

function table({ columns, rows, isBlank }: Table): Markup {
  const heads = columns.map(({ head, width }) => node('th', { scope: 'col', width: `${width}%` }, [head]))
  const starts = [...rows.keys()].filter((at) => at === 0 || rows[at].opensStanza)
  const stanzas = starts.map((start, at) =>
    rows.slice(start, starts[at + 1]).map(({ cells }) =>
      node(
        'tr',
        {},
        cells.map((runs) => node('td', {}, spans(runs))),
      ),
    ),
  )
  return node('table', isBlank ? { class: 'blank' } : {}, [
    node('thead', {}, [node('tr', {}, heads)]),
    ...stanzas.map((stanza) => node('tbody', stanza.length > LONGEST_KEPT ? {} : { class: 'together' }, stanza)),
  ])
}

/** A stanza of no more verses stays on one sheet of paper. */
export const LONGEST_KEPT = 8

function block(one: Block): Markup {
  switch (one.kind) {
    case 'table':
      return table(one)
    case 'text':
      return node('p', {}, spans(one.runs))
    case 'question':
      return node('div', { class: 'together' }, [
        node('p', {}, spans(one.runs)),
        ...Array.from({ length: one.lines }, () => node('div', { class: 'ruled' })),
      ])
    case 'items': {
      const items = one.items.flatMap((item, at) => [
        at > 0 ? one.between : '',
        { ...node('span', {}, spans(item.runs)), item },
      ])
      return node('p', {}, [...spans(one.lead), ...items, one.lead.length > 0 ? '.' : ''])
    }
  }
}

export function markupOf({ language, kind, title, source, parts }: SheetPage): Markup {
  const header = [node('p', { class: 'kind' }, [kind]), node('h1', { lang: 'it' }, [title]), node('p', {}, [source])]
  return node('article', { class: 'analysis', lang: language }, [
    node('header', {}, header),
    ...parts.map((part) => ({
      ...node('section', {}, [...(part.heading ? [node('h2', {}, [part.heading])] : []), ...part.blocks.map(block)]),
      part,
    })),
  ])
}

/** The window gives the colours of its theme. Marks are told apart without them, for a photocopy. */
export const SHEET_STYLE = `
.analysis { max-width: 178mm; margin: 0 auto 3em; color: var(--ink, #000); overflow-wrap: anywhere;
  font: 12pt/1.35 'EB Garamond', Garamond, Georgia, serif; font-variant-numeric: lining-nums }
.analysis header { text-align: center }
.analysis .kind { font-variant-caps: all-small-caps; letter-spacing: 0.08em }
.analysis h1 { margin: 0; font: 400 1.7em/1.2 'EB Garamond', Garamond, Georgia, serif }
.analysis h2 { margin: 0.9em 0 0.2em; color: var(--rubric, #9a2c1c); font-size: 1.15em; font-weight: 600; break-after: avoid }
.analysis p { margin: 0.25em 0; orphans: 2; widows: 2 }
.analysis table { width: 100%; border-collapse: collapse; table-layout: fixed }
.analysis th { border-bottom: 1px solid var(--edge, #888); font-size: 0.8em; text-align: start; overflow-wrap: normal }
.analysis td { padding: 0.08em 0.3em 0.08em 0; font-size: 0.8em; vertical-align: baseline }
.analysis td:nth-child(2) { font-size: 0.95em }
.analysis tbody tr:first-child td { padding-top: 0.55em }
.analysis tr, .analysis .together { break-inside: avoid }
.analysis .blank td { padding-top: 0.8em; border-bottom: 1px dotted var(--edge, #888) }
.analysis .blank tbody + tbody tr:first-child td { padding-top: 1.8em }
.analysis .blank td:nth-child(2) { font-size: 1em; letter-spacing: 0.06em; word-spacing: 0.2em }
.analysis .blank td:nth-child(n + 3) { border-left: 1px dotted var(--edge, #888) }
.analysis .ruled { height: 1.9em; border-bottom: 1px dotted var(--edge, #888) }
.analysis .together > p { margin-top: 0.8em }
.analysis b { font-weight: 600 }
.analysis .as-quiet { color: var(--quiet, #555); font-size: 0.92em }
.analysis .as-mark { padding: 0 0.04em; color: var(--rubric, #9a2c1c) }
.analysis .as-stress, .analysis .as-weakStress { text-decoration: underline; text-underline-offset: 0.15em }
.analysis .as-weakStress { text-decoration-style: dotted }
@media print {
  .analysis { margin-bottom: 0; font-size: 11pt }
  .analysis + .analysis { break-before: page }
}
`
