import { htmlOf } from './html.ts'
import { printed, type Sheet } from './sheet.ts'

export const SHEET_FORMATS = ['html', 'docx'] as const

export async function sheetFile(
  sheets: readonly Sheet[],
  format: (typeof SHEET_FORMATS)[number],
): Promise<string | Uint8Array> {
  const pages = sheets.flatMap((sheet) => sheet.pages.map(printed))
  return format === 'html' ? htmlOf(pages) : (await import('./docx.ts')).docxOf(pages)
}
