import lexiconFile from '../../../resources/lexicon/lexicon.json' with { type: 'json' }
import { Lexicon, type LexiconFile } from '../../../src-shared/italian/lexicon.ts'
import { spell } from '../../../src-shared/italian/spelling.ts'
import type { Paragraph } from './paragraph.ts'

/** A quotation mark or an apostrophe may be set with the letter. */
const INITIAL = /^[«“"‘'(—–-]? ?\p{Lu}\p{M}?[’']?$/u
const WORD_BY_ITSELF = /[AEIOÈ]$/
/** Short words that follow "e", "o" and "a" far more often than they end a word that begins so. */
const OWN_WORD = /^(?:voi|tu|io|se|che|chi|or|qual|quel|come|non|poi|te|me|già|il|la|le)$/

let lexicon: Lexicon | undefined

function isWord(word: string): boolean {
  const { letters, accent } = spell(word.toLowerCase())
  const known = (lexicon ??= new Lexicon(lexiconFile as LexiconFile))
  if (!/^[a-z]+$/.test(letters)) return false
  if (accent === letters.length - 1) return known.entriesWithFinalAccent(letters).length > 0
  // Verse drops a last vowel: "amor", "or".
  const endings = /[lmnr]$/.test(letters) ? ['', 'e', 'o', 'a'] : ['']
  return endings.some((ending) => known.entriesOf(letters + ending).length > 0)
}

export function isInitial(text: string): boolean {
  return text.length < 40 && INITIAL.test(text.trim())
}

/** The letter that a picture stands for, by its description: `N`, `Capolettera N`. */
export function initialOfPicture(description = ''): string | null {
  const named = /^(?:(?:capolettera|iniziale|lettera?|initial|capital|drop[ -]?cap|ornat\w+|decor\w+|miniata)[ :]+)+/i
  const letter = description.trim().slice(0, 80).replace(named, '')
  return isInitial(letter) ? letter : null
}

/** A drop cap is set apart whether or not it is a whole word, so the words decide between "O-ra" and "O voi". */
export function joinInitial(initial: string, rest: string): string {
  const [letter, text] = [initial.trim(), rest.trimStart()]
  const word = /^[\p{L}\p{M}]{0,40}/u.exec(text)![0]
  // A picture may adorn a word that is also written whole.
  if (/^\p{Lu}\p{Ll}/u.test(word) && word[0] === letter.at(-1)) return text
  const isSpaced = initial !== initial.trimEnd() || rest !== text
  if (!isInitial(letter)) return letter + (isSpaced ? ' ' : '') + text
  if (!WORD_BY_ITSELF.test(letter)) return letter + text
  const [joined, alone] = [isWord(letter.slice(-1) + word), isWord(word)]
  const isApart =
    letter.endsWith('È') ||
    /^[’']\p{L}|^\p{Lu}\p{Ll}/u.test(text) ||
    (joined ? alone && (isSpaced || OWN_WORD.test(word.toLowerCase())) : alone || isSpaced)
  return letter + (isApart ? ' ' : '') + text
}

/** Gives each drop cap that stands as a paragraph to the next one. */
export function joinInitials(paragraphs: readonly Paragraph[]): Paragraph[] {
  const joined: Paragraph[] = []
  for (const paragraph of paragraphs) {
    const last = joined.at(-1)
    if (!last || !(last.isInitial || beginsWord(last, paragraph))) joined.push(paragraph)
    else {
      joined[joined.length - 1] = {
        ...paragraph,
        text: joinInitial(last.text, paragraph.text),
        notes: last.notes.concat(paragraph.notes),
        blankLines: last.blankLines,
        isInitial: last.isInitial && paragraph.text === '',
      }
    }
  }
  return joined
}

/** With no markup to say so, a capital alone may as well number a poem, or name a speaker. */
function beginsWord(letter: Paragraph, next: Paragraph): boolean {
  if (letter.kind !== null || next.kind !== null || !isInitial(letter.text)) return false
  const word = /^\s*([’']?[\p{L}\p{M}]{0,40})/u.exec(next.text)![1]
  const initial = letter.text.trim()
  if (!/^(?:[’']?\p{Ll}|\p{Lu}+$)/u.test(word)) return false
  if (/^\p{Ll}/u.test(word) && (/[AEOÈ]$/.test(initial) || !isWord(word))) return true
  return /[’']/.test(initial + word) || isWord(initial.slice(-1) + word)
}
