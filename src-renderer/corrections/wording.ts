import type { Span } from '../../src-shared/text/document.ts'
import type { Correction } from '../../src-shared/verse/correction.ts'
import { t as verse } from '../components/verse/strings.ts'
import { term } from '../language/terms.ts'
import { t } from './strings.ts'

const wordAt = (words: string, at: number): Span => ({ start: at, end: `${words} `.indexOf(' ', at) })
const wordBefore = (words: string, at: number): Span => wordAt(words, words.lastIndexOf(' ', at - 2) + 1)

/** What a correction says, in the window's language. */
export function wordingOf(correction: Correction): string {
  switch (correction.action) {
    case 'lemma': {
      const { lemma, pos, scope } = correction
      return `${t.lemma(lemma)}${pos ? ` (${term(pos)})` : ''}: ${scope === 'verse' ? t.here : t.word}`
    }
    case 'group':
      return t.group(correction.head)
    case 'enjambement':
      return (
        t[correction.strength] + (correction.type && correction.strength !== 'none' ? `: ${term(correction.type)}` : '')
      )
    case 'metre':
      return `${t.metre}: ${correction.metre}`
    case 'caesura': {
      const [word] = markedIn(correction)
      return word ? `${t.caesura} ${t.after(correction.words.slice(word.start, word.end))}` : t.noCaesura
    }
    case 'rhyme':
      return correction.letter === null ? t.unrhymed : `${t.rhyme}: ${correction.letter}`
    case 'checked':
      return t.checked
    case 'form':
      return `${correction.form === null ? t.noForm : `${t.form}: ${term(correction.form)}`} (${t.thisPoem})`
    case 'expect':
      return `${t.expected}: ${correction.metres.join(', ')} (${t.thisPoem})`
    case 'strike':
      return `${t.struck}: ${correction.item}`
    case 'add':
      return `${t.added}: ${correction.text}`
    default:
      return `${verse[correction.action]}: ${t[correction.scope]}`
  }
}

/** The vowel or the word that it is about, in its `words`. */
export function markedIn(correction: Correction): Span[] {
  if (!('at' in correction) || correction.at === null) return []
  const { words, at, action } = correction
  return [
    action === 'lemma' ? wordAt(words, at) : action === 'caesura' ? wordBefore(words, at) : { start: at, end: at + 1 },
  ]
}
