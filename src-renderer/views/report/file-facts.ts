import type { FileReport, Overrides } from '../../../src-shared/contract/corpus.ts'
import { textOf } from '../../../src-shared/language/message.ts'
import { language } from '../../language/catalogue.ts'
import { isForeign } from '../../library/language-name.ts'
import { t } from './strings.ts'

export const ENCODING_NAMES: Readonly<Record<string, string>> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Windows-1252',
  'latin-1': 'Latin-1',
  'mac-roman': 'Mac Roman',
  'windows-1251': 'Windows-1251',
  'latin-9': 'Latin-9 (ISO 8859-15)',
} satisfies Record<NonNullable<Overrides['encoding']>, string>

/** Those that Terzina can tell. */
export const LANGUAGE_CODES = ['it', 'la', 'nl', 'en', 'fr', 'de', 'pt', 'ru', 'es', 'uk']

export function formatName({ format }: FileReport): string {
  return format === 'text' ? t.plainText : format === 'markdown' ? 'Markdown' : (format?.toUpperCase() ?? '')
}

export function remarksOn(file: FileReport): string[] {
  return [
    ...file.remarks.map((remark) => textOf(remark, language())),
    ...(file.status === 'failed' && file.sections > 0 ? [t.kept] : []),
    ...(isForeign(file) ? [t.foreign] : []),
    ...(Object.keys(file.overrides).length > 0 ? [t.overruled] : []),
  ]
}
