// The smallest files that the formats' own programs would open, for tests.
import { deflateSync } from 'node:zlib'
import { zipSync } from 'fflate'
import iconv from 'iconv-lite'

export function zip(entries: Record<string, string | Uint8Array>): Uint8Array {
  const files = Object.entries(entries).map(([name, content]) => [
    name,
    [Buffer.from(content), { level: content.length < 50 ? 0 : 1 }],
  ])
  return zipSync(Object.fromEntries(files), { mtime: '2020-01-01' })
}

const METADATA = '<dc:title>Inferno</dc:title><dc:creator>Dante Alighieri</dc:creator>'

export function docx(body: string, more: Record<string, string> = {}): Uint8Array {
  return zip({
    '[Content_Types].xml': '<Types/>',
    'word/document.xml': `<?xml version="1.0"?><w:document><w:body>${body}</w:body></w:document>`,
    'docProps/core.xml': `<cp:coreProperties>${METADATA}</cp:coreProperties>`,
    ...more,
  })
}

export function odt(body: string): Uint8Array {
  return zip({
    mimetype: 'application/vnd.oasis.opendocument.text',
    'content.xml': `<office:document-content><office:body><office:text>${body}</office:text></office:body></office:document-content>`,
    'meta.xml': `<office:document-meta>${METADATA}</office:document-meta>`,
  })
}

/** The chapters are stored in the opposite order to the spine's. */
export function epub(chapters: readonly string[], more: Record<string, string> = {}): Uint8Array {
  const items = chapters.map(
    (_, n) => `<item id="c${n}" href="Text/canto%20${n}.xhtml" media-type="application/xhtml+xml"/>`,
  )
  const pages = chapters.map((body, n) => [
    `OPS/Text/canto ${n}.xhtml`,
    `<html><head><title/></head><body>${body}</body></html>`,
  ])
  return zip({
    mimetype: 'application/epub+zip',
    'META-INF/container.xml': '<container><rootfiles><rootfile full-path="OPS/book.opf"/></rootfiles></container>',
    'OPS/book.opf': `<package><metadata>${METADATA}</metadata><manifest><item id="toc" href="toc.xhtml" properties="nav"/>${items.join('')}</manifest><spine><itemref idref="toc"/>${chapters.map((_, n) => `<itemref idref="c${n}"/>`).join('')}</spine></package>`,
    'OPS/toc.xhtml': '<html><body><p>Indice dei canti e delle cose notevoli</p></body></html>',
    ...Object.fromEntries(pages.reverse()),
    ...more,
  })
}

/** Each page is a list of lines, or its own content stream. */
export function pdf(pages: readonly (readonly string[] | Buffer)[]): Uint8Array {
  const draw = (line: string, n: number): string =>
    line === ''
      ? ''
      : `BT /F1 11 Tf 72 ${800 - 14 * n} Td <${iconv.encode(line, 'windows-1252').toString('hex')}> Tj ET\n`
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, n) => `${4 + 2 * n} 0 R`).join(' ')}] >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Times-Roman /Encoding /WinAnsiEncoding >>',
    ...pages.flatMap((page, n) => {
      const stream = deflateSync(Buffer.isBuffer(page) ? page : page.map(draw).join(''), { level: 1 }).toString(
        'latin1',
      )
      return [
        `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Resources << /Font << /F1 3 0 R >> >> /Contents ${5 + 2 * n} 0 R >>`,
        `<< /Length ${stream.length} /Filter /FlateDecode >>\nstream\n${stream}\nendstream`,
      ]
    }),
  ]
  let file = '%PDF-1.4\n'
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`
  objects.forEach((object, n) => {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`
    file += `${n + 1} 0 obj\n${object}\nendobj\n`
  })
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF\n`
  return Buffer.from(file + table + trailer, 'latin1')
}

/** By the sheets' names. A name that begins with a dot is that of a hidden sheet. */
export function xlsx(sheets: Record<string, readonly (readonly (string | number | null)[])[]>): Uint8Array {
  const strings: string[] = []
  const cell = (value: string | number | null, column: number, row: number): string => {
    const at = `r="${String.fromCharCode(65 + column)}${row}"`
    if (typeof value !== 'string') return value === null ? `<c ${at}/>` : `<c ${at}><v>${value}</v></c>`
    const index = strings.push(`<si><t>${value.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</t></si>`) - 1
    return `<c ${at} t="s"><v>${index}</v></c>`
  }
  const names = Object.keys(sheets)
  const pages = Object.values(sheets).map((rows, n) => {
    const xml = rows.map((row, r) => `<row r="${r + 1}">${row.map((value, c) => cell(value, c, r + 1)).join('')}</row>`)
    return [`xl/worksheets/sheet${n}.xml`, `<worksheet><sheetData>${xml.join('')}</sheetData></worksheet>`]
  })
  const relation = (id: string, type: string, target: string): string =>
    `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`
  return zip({
    '[Content_Types].xml': '<Types/>',
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, n) => `<sheet name="${name}" sheetId="${n + 1}" state="${name[0] === '.' ? 'hidden' : 'visible'}" r:id="r${n}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, n) => relation(`r${n}`, 'worksheet', `worksheets/sheet${n}.xml`)).join('')}${relation('s', 'sharedStrings', 'sharedStrings.xml')}</Relationships>`,
    ...Object.fromEntries(pages),
    'xl/sharedStrings.xml': `<sst>${strings.join('')}</sst>`,
    'docProps/core.xml': `<cp:coreProperties>${METADATA}</cp:coreProperties>`,
  })
}
