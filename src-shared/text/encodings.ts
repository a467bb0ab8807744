import type { Message } from '../language/message.ts'

/** Those that a file can be read in. */
export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'latin-1',
  'mac-roman',
  'windows-1251',
  'latin-9',
] as const
export type Encoding = (typeof ENCODINGS)[number]

export interface DecodedText {
  text: string
  encoding: Encoding
  warning: Message | null
}
