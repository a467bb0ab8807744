import { message, type Message } from '../../src-shared/language/message.ts'

/** Common words that Italian, old or new, does not use. Those for Italian are foreign to the others. */
const COMMON_WORDS: Readonly<Record<string, string>> = {
  it: 'che di il non per è più gli della nel sono ma come questo quel io ch perché così già poi dal alla ogni',
  en: 'the and of to that is was with his for it you not my this are thy which',
  nl: 'de het een van en ik dat niet zijn op met hij zij voor maar ze aan',
  fr: 'les des est une dans qui pour pas je vous au sur du elle que avec nous',
  de: 'der die und das ist nicht ich zu den mit sich ein auf dem sie',
  es: 'el los las y que por es muy como pero para sus más en de',
  pt: 'os não uma em que para com ao dos mais é as de',
  la: 'est ut cum quod quae sed atque enim esse sunt nec qui ab ex quam aut',
}
/** These occur in Italian verse too, so they speak for their language only faintly. */
const SHARED_WITH_ITALIAN = new Set(['de', 'el', 'en', 'qui', 'que', 'com', 'die', 'sie', 'van', 'es'])

const LANGUAGES_OF_WORD = new Map<string, string[]>()
for (const [language, words] of Object.entries(COMMON_WORDS)) {
  for (const word of words.split(' ')) LANGUAGES_OF_WORD.set(word, [...(LANGUAGES_OF_WORD.get(word) ?? []), language])
}

const NAMED = ['en', 'nl', 'fr', 'de', 'es', 'pt', 'la', 'uk', 'ru'] as const

const SAMPLES = 8
const SAMPLE_CHARACTERS = 500

/** An ISO 639-1 code; `und` for none that we know; null for a text too short to tell. */
export function detectLanguage(text: string): string | null {
  const sample = sampleOf(text).toLowerCase().normalize()
  const words = sample.match(/\p{L}{1,40}['’]?/gu) ?? []
  const count = (pattern: RegExp): number => words.filter((word) => pattern.test(word)).length
  if (words.length === 0) return null
  if (count(/\p{Script=Cyrillic}/u) > words.length / 2) {
    const [ukrainian, russian] = [count(/[іїєґi]/), count(/[ыэё]/)]
    return ukrainian > russian ? 'uk' : russian > 0 ? 'ru' : 'und'
  }
  if (count(/\p{Script=Latin}/u) < words.length / 2) return 'und'

  const scores = new Map<string, number>()
  for (const word of words) {
    for (const language of LANGUAGES_OF_WORD.get(word.replace(/['’]$/, '')) ?? []) {
      scores.set(language, (scores.get(language) ?? 0) + (SHARED_WITH_ITALIAN.has(word) ? 0.4 : 1))
    }
  }
  const [best, score] = [...scores].reduce((a, b) => (b[1] > a[1] ? b : a), ['it', scores.get('it') ?? 0])
  // Even in verse, which drops many a last vowel, most Italian words end in one.
  const openEndings = count(/[aeiouàèéìíòóùú'’]$/) / words.length
  if (best !== 'it' && score >= Math.max(2, words.length / 30) && openEndings < 0.75) return best
  if (words.length < 12) return null
  return openEndings >= (best === 'it' && score >= words.length / 20 ? 0.4 : words.length < 40 ? 0.5 : 0.6)
    ? 'it'
    : 'und'
}

/** From all through the text, since a licence or a dedication may be in another language. */
function sampleOf(text: string): string {
  if (text.length <= SAMPLES * SAMPLE_CHARACTERS) return text
  const step = Math.floor(text.length / SAMPLES)
  return Array.from({ length: SAMPLES }, (_, n) => text.slice(n * step, n * step + SAMPLE_CHARACTERS)).join(' ')
}

export function notItalian(language: string): Message {
  const named = NAMED.find((code) => code === language)
  return named ? message('otherLanguage', { language: message(`language:${named}`) }) : message('notItalian')
}
