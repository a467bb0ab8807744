import type { FileReport, Overrides } from '../../../src-shared/contract/corpus.ts'
import { textOf } from '../../../src-shared/language/message.ts'
import type { Format } from '../../../src-shared/text/formats.ts'
import { language } from '../../language/catalogue.ts'
import { isForeign } from '../../library/language-name.ts'
import { t } from './strings.ts'

export const ENCODING_NAMES: Readonly<Record<string, string>> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Windows-1252',
  'latin-1': 'Latin-1',
  'latin-9': 'Latin-9 (ISO-8859-15)',
  'mac-roman': 'Mac Roman',
  'windows-1251': 'Windows-1251',
} satisfies Record<NonNullable<Overrides['encoding']>, string>

/** Those that Terzina can tell. */
export const LANGUAGE_CODES = ['it', 'la', 'nl', 'en', 'fr', 'de', 'pt', 'ru', 'es', 'uk']

/** The others go by their initials. */
const FORMAT_NAMES: Partial<Record<Format, string>> = { markdown: 'Markdown', latex: 'LaTeX', chordpro: 'ChordPro' }

export function formatName({ format }: FileReport): string {
  if (format === 'text' || format === 'wikitext') return format === 'text' ? t.plainText : t.wikitext
  return format === null ? '' : (FORMAT_NAMES[format] ?? format.toUpperCase())
}

export function remarksOn(file: FileReport): string[] {
  return [
    ...file.remarks.map((remark) => textOf(remark, language())),
    ...(file.status === 'failed' && file.sections > 0 ? [t.kept] : []),
    ...(isForeign(file) ? [t.foreign] : []),
    ...(file.overrides.witness ? [t.inWitness(file.overrides.witness)] : []),
    ...(Object.keys(file.overrides).length > 0 ? [t.overruled] : []),
  ]
}
