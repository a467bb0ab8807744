import { featuresOf, isVerb, type Analysis, type Part } from '../../italian/words/analysis.ts'
import type { Span } from '../../text/document.ts'
import type { Pause, SyntaxWord } from './syntax-features.ts'

export type TaggedWord = Analysis & Span

const STOP = /[.;:?!…]/
/** An apostrophe is none, nor is an editor's bracket or dot. */
const COMMA = /[,()«»“”"—–―-]/

/** Of the text between two words. */
export function pauseIn(gap: string): Pause {
  return gap.length === 1 && gap <= ' ' ? 'none' : STOP.test(gap) ? 'stop' : COMMA.test(gap) ? 'comma' : 'none'
}

function tagOf(part: Part): string {
  const form = isVerb(part) ? featuresOf(part).verbForm : null
  return form === null || form === 'finite' ? part.pos : `${part.pos} ${form}`
}

export function syntaxWord(word: Analysis, pause: Pause, endsVerse: boolean): SyntaxWord {
  const tag = word.parts.length > 1 ? `${tagOf(word)}+${word.parts[1].pos}` : tagOf(word)
  return { lemma: word.lemma, tag, ending: word.normal.slice(-1), pause, endsVerse }
}

/** `text` has a verse on each line. */
export function syntaxWords(text: string, words: readonly TaggedWord[]): SyntaxWord[] {
  return words.map((word, at) => {
    const gap = text.slice(word.end, words[at + 1]?.start)
    return syntaxWord(word, pauseIn(gap), at === words.length - 1 || gap.includes('\n'))
  })
}
