import { stringOf } from './record-table.ts'
import { WordCursor } from './word-cursor.ts'

/** The form under which a word is counted: lower case, composed, without ligatures, with a straight apostrophe. */
export function wordKey({ key, start, end, isClipped }: WordCursor): string {
  const folded = (isClipped ? "'" : '') + stringOf(key, 0, end - start)
  if (/^[a-z']+$/.test(folded)) return folded
  return folded
    .replace(/[^\p{L}\p{M}']/gu, '')
    .normalize('NFKC')
    .toLowerCase()
}

/** The keys of a text's words, in order. For a long text `Vocabulary` is faster. */
export function wordsOf(text: string): string[] {
  const cursor = new WordCursor()
  const words: string[] = []
  for (cursor.open(text, 0, text.length); cursor.next();) words.push(wordKey(cursor))
  return words
}

/** In Cyrillic only stress marks go, since й and ї are letters in their own right. */
export function withoutAccents(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300\u0301]|(?<!\p{Script=Cyrillic})[\u0302-\u036f]/gu, '')
    .normalize()
}
