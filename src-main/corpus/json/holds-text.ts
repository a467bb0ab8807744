import { Refusal } from '../../../src-shared/language/message.ts'
import { decodeText } from '../encoding.ts'
import { readRange } from '../file-bytes.ts'
import { detectLanguage } from '../language.ts'
import { LIMITS } from '../limits.ts'
import { textsOfJson } from './read-json.ts'

/** Terzina's own corrections and results quote verses, and are no texts. */
const OWN_FILE = /"format"\s*:\s*"terzina-|"(?:findings|stresses|similarity)"\s*:/
const TEXT_FIELD = /"(?:text|testo|lines|vers(?:i|es|o)|stanzas|terzine|tercets)"\s*:/i
const HEAD_BYTES = 64 * 1024

/** Whether a JSON file met in a folder is a text, and not a list of words or some program's settings. */
export async function holdsText(path: string, size: number): Promise<boolean> {
  const isTooLarge = size > LIMITS.markupBytes
  const { text } = await decodeText(await readRange(path, 0, isTooLarge ? HEAD_BYTES : size))
  const head = text.slice(0, HEAD_BYTES)
  if (OWN_FILE.test(head)) return false
  // One that cannot be read, and seems to hold a text, is taken so that its fault is reported.
  if (isTooLarge) return TEXT_FIELD.test(head)
  try {
    const texts = textsOfJson(text.replace(/^\ufeff/, '')).cells.slice(0, 200)
    const phrases = texts.filter((cell) => /\p{L} \S+ \S*\p{L}/u.test(cell.text.slice(0, 200)))
    return phrases.length >= texts.length / 2 && detectLanguage(phrases.map((cell) => cell.text).join('\n')) !== null
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return error.detail.code !== 'noTextInJson' && TEXT_FIELD.test(head)
  }
}
