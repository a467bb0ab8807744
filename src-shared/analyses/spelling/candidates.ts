// What a suspect word may have been, before its verse is heard.
import { baseOf, misreadingCost, readingsOf, SPACING } from './confusions.ts'
import { withoutReadingMarks, type Dictionary } from './dictionary.ts'
import { distanceBetween } from './distance.ts'
import { isKnownAs, TYPED_ACCENTS, wholeForms } from './verdict.ts'
import { withApostrophes, type WrittenWord } from './written-word.ts'

export interface Candidate {
  /** In its `listedForm`. Two words that ran together have a space or an apostrophe between them. */
  form: string
  distance: number
  /** What the misreading costs. */
  misreading: number
  rarity: number
}

/** No word is so long, and trying each cut and each confusion in a longer run would take the square of its length. */
const LONGEST = 60
/** For taking an apostrophe to be a quotation mark. */
const QUOTED = 4

/** `perche` for `perché`, and `pò` for `po’`: typists leave out the one mark, and take it for the other. */
const FINAL_MARK = 1
const MUCH_COMMONER = 2
/** Less than a space: the mark is small, and only a vowel can follow it, which the word's rarity does not know. */
const LOST_APOSTROPHE = 1.5

/** For a word that `isKnown`, only those a single slip away. */
export function candidatesFor(word: WrittenWord, dictionary: Dictionary, isKnown: boolean): Candidate[] {
  if (word.form.length > LONGEST) return []
  const read = dictionary.isItalian ? withoutReadingMarks(word.form) : word.form
  const forms = new Set(listedNear(word, read, dictionary, isKnown))
  for (const reading of readingsOf(read)) {
    if (isKnown ? dictionary.lists(reading) : !/\d/.test(reading) && isKnownAs(word, reading, dictionary))
      forms.add(reading)
  }
  forms.delete(read)
  // An accent that makes a word, as in "procedé", was not put there by chance.
  if (isKnown) forms.delete(read.slice(0, -1) + baseOf(read.at(-1)!))
  const rivals = [...forms].filter(
    (form) => !isKnown || rarityAs(word, form, dictionary) < rarityAs(word, read, dictionary),
  )
  const candidates = rivals.map((form) => ({
    form: dictionary.isItalian ? withMarksOf(word.form, form) : form,
    distance: 0,
    misreading: misreadingCost(form, read),
    rarity: rarityAs(word, form, dictionary),
  }))
  candidates.push(...partings(word, dictionary, isKnown))
  for (const form of withFinalMark(word, dictionary))
    candidates.push({ form, distance: 0, misreading: FINAL_MARK, rarity: dictionary.rarity(form) })
  for (const candidate of candidates) candidate.distance = distanceBetween(word.form, candidate.form)
  return candidates.filter(({ distance }) => distance > 0 && distance <= dictionary.distance)
}

/** The word with the accent or the apostrophe that it may lack, where that is much the commoner form. */
export function withFinalMark({ form, elided }: WrittenWord, dictionary: Dictionary): string[] {
  if (!dictionary.isItalian || elided) return []
  const [stem, last] = [form.slice(0, -1), form.at(-1)!]
  if (/^(?:[pm]ò|(?:[vf]|st)à)$/.test(form)) return [`${stem}${baseOf(last)}'`]
  if (form.length <= 2) return []
  const marked = [...(TYPED_ACCENTS[last] ?? '')].map((vowel) => stem + vowel).filter(dictionary.lists)
  const commoner = marked.filter((one) => dictionary.rarity(one) + MUCH_COMMONER < dictionary.rarity(form))
  // "domando" is as good a word as "domandò".
  return commoner.length > 0 && last === 'o' && dictionary.lists(`${stem}are`) ? [] : commoner
}

/** A word two edits further than the nearest wins only by known confusions, and `readingsOf` finds those. */
function listedNear(word: WrittenWord, read: string, { index }: Dictionary, isKnown: boolean): string[] {
  const near = (sought: string): string[] => {
    if (isKnown) return index.lookUp(sought, 'all', 1).map((match) => match.word)
    const [nearest] = index.lookUp(sought)
    const reach = read.length <= 2 ? 0 : 1
    return nearest ? index.lookUp(sought, 'all', Math.max(1, nearest.distance + reach)).map((match) => match.word) : []
  }
  const found = near(read)
  if (word.elided || word.clipped) found.push(...near(withApostrophes(word, read)))
  return found
    .filter((form) => (word.elided || !form.endsWith("'")) && (word.clipped || !form.startsWith("'")))
    .map((form) => form.replace(/^'|'$/g, ''))
    .filter((form) => form !== '')
}

export function rarityAs(word: WrittenWord, form: string, dictionary: Dictionary): number {
  const [marked, ...wholes] = wholeForms(word, form)
  if (marked === undefined) return dictionary.rarity(form)
  return Math.min(dictionary.rarity(marked), ...wholes.map((whole) => dictionary.rarity(whole) + QUOTED))
}

/** `dellamore` as `dell’amore`, `nelmezzo` as `nel mezzo`. */
function partings(word: WrittenWord, dictionary: Dictionary, isKnown: boolean): Candidate[] {
  const candidates: Candidate[] = []
  const [first, second] = [
    { ...word, elided: false },
    { ...word, clipped: false },
  ]
  for (let cut = 1; cut < word.form.length; cut++) {
    const [left, right] = [word.form.slice(0, cut), word.form.slice(cut)]
    if ((isKnown && !dictionary.lists(right)) || !isKnownAs(second, right, dictionary)) continue
    const part = (between: string, leftRarity: number): void => {
      const rarity = leftRarity + rarityAs(second, right, dictionary)
      const misreading = between === ' ' ? SPACING : LOST_APOSTROPHE
      candidates.push({ form: left + between + right, distance: 1, misreading, rarity })
    }
    if (isKnownAs(first, left, dictionary)) part(' ', rarityAs(first, left, dictionary))
    if (/^[aeiouhàèéìòù]/.test(right) && dictionary.lists(`${left}'`)) part("'", dictionary.rarity(`${left}'`))
  }
  return candidates
}

/** Keeps the editor's dieresis and accents in the stretches, at either end, that the suggestion leaves alone. */
function withMarksOf(written: string, form: string): string {
  if (/^[a-z\d]*$/.test(written)) return form
  const letters = form.split('')
  const keep = (own: number, other: number): boolean => {
    if (written[own] === undefined || letters[other] === undefined) return false
    if (baseOf(written[own]) !== baseOf(letters[other])) return false
    const isFinal = own === written.length - 1 || other === letters.length - 1
    // A final accent belongs to the word. Only its slant is the printer's.
    if (written[own] > 'z' && (!isFinal || (letters[other] > 'z' && letters.length > 1))) letters[other] = written[own]
    return true
  }
  for (let at = 0; keep(at, at);) at++
  for (let back = 1; keep(written.length - back, letters.length - back);) back++
  return letters.join('')
}
