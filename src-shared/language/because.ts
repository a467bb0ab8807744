// A cause is an English sentence wherever it travels: in an error, between processes and in the library. The window
// tells from the sentence which cause it is, so that what was stored follows a change of language.
import { inLanguage, type Language } from './catalogue.ts'
import { FILE_CAUSES } from './file-causes.ts'

export type Cause = keyof typeof FILE_CAUSES

export function because(cause: Cause, ...values: readonly (string | number)[]): string {
  return filled(FILE_CAUSES[cause][0], values)
}

/** Takes a cause alone, or after what it is about, as in `FILE: CAUSE`. Any other message comes back as it is. */
export function translateCause(message: string, language: Language): string {
  if (language === 'en') return message
  // From the end, or a phrase that ends in a value would swallow the cause after it.
  const starts = [0, ...Array.from(message.matchAll(/: /g), ({ index }) => index + 2)].reverse()
  for (const start of starts) {
    for (const phrase of Object.values(FILE_CAUSES)) {
      const values = valuesIn(message.slice(start), phrase[0])
      if (values === null) continue
      const subject = start === 0 ? '' : `${translateCause(message.slice(0, start - 2), language)}: `
      return subject + filled(inLanguage(phrase, language), values)
    }
  }
  return message
}

function filled(template: string, values: readonly (string | number)[]): string {
  let next = 0
  return template.replaceAll('{}', () => String(values[next++]))
}

/** Null if the sentence was not made from the template. */
function valuesIn(sentence: string, template: string): string[] | null {
  const pieces = template.split('{}')
  if (!sentence.startsWith(pieces[0])) return null
  const pattern = pieces.map((piece) => piece.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('(.*?)')
  return new RegExp(`^${pattern}$`, 's').exec(sentence)?.slice(1) ?? null
}
