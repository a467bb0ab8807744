import * as docx from 'docx'
import { strToU8, unzipSync, zipSync } from 'fflate'
import { legalXml, xmlText } from '../scan/tei/xml.ts'
import { LONGEST_KEPT } from './markup.ts'
import type { Block, Run, SheetPage, Style, Table } from './sheet.ts'

const [FONT, RUBRIC, QUIET] = ['Times New Roman', '9A2C1C', '555555']
/** In twentieths of a point: A4, and the width of its text. */
const PAGE = { size: { width: 11906, height: 16838 }, margin: { top: 1020, bottom: 1134, left: 907, right: 907 } }
const WIDTH = PAGE.size.width - PAGE.margin.left - PAGE.margin.right
const ITALIAN = { language: { value: 'it-IT' } }
const DOTTED = { style: 'dotted', size: 4, color: '888888' } as const

const STYLES: Record<Style, docx.IRunOptions> = {
  label: { bold: true },
  quiet: { color: QUIET },
  mark: { color: RUBRIC },
  quote: { ...ITALIAN, italics: true },
  verse: { ...ITALIAN, noProof: true },
  stress: { ...ITALIAN, noProof: true, bold: true, underline: {} },
  weakStress: { ...ITALIAN, noProof: true, underline: { type: 'dotted' } },
}

function paragraph(
  runs: readonly Run[],
  options: docx.IParagraphOptions = {},
  common: docx.IRunOptions = {},
): docx.Paragraph {
  const children = runs.map(
    ({ text, style }) => new docx.TextRun({ ...common, ...(style && STYLES[style]), text: legalXml(text) }),
  )
  return new docx.Paragraph({ ...options, children })
}

function table({ columns, rows, isBlank }: Table): docx.Table {
  const widths = columns.map(({ width }) => Math.round((WIDTH * width) / 100))
  const cell = (column: number, content: docx.Paragraph, borders: docx.ITableCellBorders): docx.TableCell =>
    new docx.TableCell({
      width: { size: widths[column], type: 'dxa' },
      verticalAlign: 'bottom',
      borders,
      children: [content],
    })
  const heads = columns.map(({ head }, column) =>
    cell(column, paragraph([{ text: head, style: 'label' }], { keepNext: true }, { size: 17 }), {
      bottom: { ...DOTTED, style: 'single' },
    }),
  )
  const starts = [0, ...[...rows.keys()].filter((at) => rows[at].opensStanza), rows.length]
  const body = rows.map(({ cells, opensStanza }, at) => {
    const [start, end] = [starts.findLast((one) => one <= at)!, starts.find((one) => one > at)!]
    const spacing = { before: (opensStanza ? 140 : 0) + (isBlank ? 200 : 20), after: 20 }
    const options = { spacing, keepNext: end - start <= LONGEST_KEPT && at < end - 1 }
    const children = cells.map((runs, column) =>
      cell(
        column,
        paragraph(
          runs,
          options,
          column === 1 ? { size: isBlank ? 22 : 20, characterSpacing: isBlank ? 14 : 0 } : { size: 17 },
        ),
        isBlank ? { bottom: DOTTED, ...(column > 1 && { left: DOTTED }) } : {},
      ),
    )
    return new docx.TableRow({ cantSplit: true, children })
  })
  return new docx.Table({
    width: { size: WIDTH, type: 'dxa' },
    columnWidths: widths,
    layout: 'fixed',
    margins: { left: 0, right: 40 },
    borders: docx.TableBorders.NONE,
    rows: [new docx.TableRow({ tableHeader: true, children: heads }), ...body],
  })
}

function block(one: Block): (docx.Paragraph | docx.Table)[] {
  switch (one.kind) {
    case 'table':
      return [table(one)]
    case 'text':
      return [paragraph(one.runs)]
    case 'question': {
      const rule = (at: number): docx.Paragraph =>
        new docx.Paragraph({
          keepNext: at < one.lines - 1,
          spacing: { before: 160 },
          tabStops: [{ type: 'right', position: WIDTH, leader: 'dot' }],
          children: [new docx.TextRun({ children: [new docx.Tab()], color: QUIET })],
        })
      return [
        paragraph(one.runs, { keepNext: true, spacing: { before: 160 } }),
        ...Array.from({ length: one.lines }, (_, at) => rule(at)),
      ]
    }
    case 'items': {
      const items = one.items.flatMap(({ runs }, at) => (at > 0 ? [{ text: one.between }, ...runs] : runs))
      return [paragraph([...one.lead, ...items, ...(one.lead.length > 0 ? [{ text: '.' }] : [])])]
    }
  }
}

function section({ kind, title, source, parts }: SheetPage): docx.ISectionOptions {
  const number = new docx.TextRun({ children: [docx.PageNumber.CURRENT], size: 18 })
  return {
    properties: { page: PAGE },
    footers: {
      default: new docx.Footer({ children: [new docx.Paragraph({ alignment: 'center', children: [number] })] }),
    },
    children: [
      paragraph([{ text: kind }], { alignment: 'center' }, { smallCaps: true }),
      paragraph([{ text: title }], { heading: 'Heading1', alignment: 'center' }, ITALIAN),
      paragraph([{ text: source }], { alignment: 'center' }),
      ...parts.flatMap(({ heading, blocks }) => [
        ...(heading ? [paragraph([{ text: heading }], { heading: 'Heading2' })] : []),
        ...blocks.flatMap(block),
      ]),
    ],
  }
}

export async function docxOf(pages: readonly SheetPage[]): Promise<Uint8Array> {
  const language = { value: pages[0].language === 'it' ? 'it-IT' : 'en-GB' }
  const document = new docx.Document({
    styles: {
      default: {
        document: { run: { font: FONT, size: 22, language }, paragraph: { spacing: { after: 60 } } },
        heading1: { run: { font: FONT, size: 36, color: '000000' } },
        heading2: {
          run: { font: FONT, size: 25, bold: true, color: RUBRIC },
          paragraph: { keepNext: true, spacing: { before: 220, after: 60 } },
        },
      },
    },
    sections: pages.map(section),
  })
  // The library writes the time of day into the properties and the archive, and the same poem must give the same bytes.
  const files = unzipSync(new Uint8Array(await docx.Packer.toArrayBuffer(document)))
  files['docProps/core.xml'] = strToU8(
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n' +
      '<cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" ' +
      `xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>${xmlText(pages[0].title)}</dc:title></cp:coreProperties>`,
  )
  const entries = Object.entries(files).filter(([name]) => !name.endsWith('/'))
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2000, 0) })
}
