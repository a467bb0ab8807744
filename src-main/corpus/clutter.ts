import { message, type Message } from '../../src-shared/language/message.ts'
import { extensionOf } from './formats.ts'

const CLUTTER: readonly (readonly [name: RegExp, cause: Message])[] = [
  [/^(?:desktop\.ini|(?:eh)?thumbs\.db|\.DS_Store|Icon\r|__MACOSX|\$RECYCLE\.BIN)$/i, message('bySystem')],
  [/^(?:~\$|\.~lock\.)/, message('lockFile')],
  // A title may well begin with an ellipsis.
  [/^\.[^. ]/, message('hidden')],
  [/~$|^#.*#$|\.(?:bak|tmp|swp|orig|crdownload)$/i, message('backup')],
]

const NOT_TEXT = new Set(
  `png jpg jpeg gif tif tiff bmp webp heic svg ico mp3 wav m4a ogg flac mp4 mov avi mkv ttf otf woff woff2 exe dll so
   db sqlite lnk url webloc ini cfg log yaml yml toml css js mjs ts py r sh bat ipynb dtd xsd xsl xslt rng rnc
   opf ncx bib ris aux sty cls toc zip gz bz2 xz 7z rar tar ppt pptx odp`.split(/\s+/),
)

const TO_CONVERT: readonly (readonly [extensions: RegExp, advice: 'otherDocument' | 'otherTable' | 'otherBook'])[] = [
  [/^(?:doc|pages|wpd|fodt)$/, 'otherDocument'],
  [/^(?:xls|ods|numbers)$/, 'otherTable'],
  [/^(?:mobi|azw|azw3|djvu)$/, 'otherBook'],
]

/** Why a file or folder met in a folder is no part of the corpus, or null. */
export function clutterCause(name: string): Message | null {
  return CLUTTER.find(([pattern]) => pattern.test(name))?.[1] ?? null
}

export function isNotText(name: string): boolean {
  return NOT_TEXT.has(extensionOf(name))
}

/** For a document in a format that has no reader, what to do about it; else null. */
export function conversionAdvice(name: string): Message | null {
  const extension = extensionOf(name)
  const advice = TO_CONVERT.find(([extensions]) => extensions.test(extension))?.[1]
  return advice === undefined ? null : message(advice, { extension })
}
