// The figures, each with its meaning and its cases by verse.
import type { Figure, FigureName, Licence, Scansion } from '../../verse/scansion.ts'
import type { PoemWord, SoundFigure, SoundFigureName } from '../../verse/sound/figure.ts'
import { soundFiguresIn } from '../../verse/sound/find.ts'
import type { SheetPoem } from './poem.ts'
import type { Block, Item } from './sheet.ts'
import { isReadingDoubtful, MARKS } from './verse-table.ts'
import { listed, quoted, versesAt, type Wording } from './wording.ts'

type Defined = readonly [english: readonly string[], italian: readonly string[]]

// prettier-ignore
const METRICAL: Record<FigureName | Exclude<Licence, 'composite rhyme'>, Defined> = {
  synalepha: [['Synalepha', 'a word’s last vowel and the next word’s first make one syllable'], ['Sinalefe', 'la vocale finale di una parola e quella iniziale della successiva formano una sola sillaba']],
  dialepha: [['Dialepha', 'those two vowels stay in two syllables'], ['Dialefe', 'la vocale finale di una parola e quella iniziale della successiva restano in due sillabe']],
  syneresis: [['Syneresis', 'two vowels of a word, in hiatus, count as one syllable'], ['Sineresi', 'due vocali in iato, dentro una parola, contano per una sola sillaba']],
  dieresis: [['Dieresis', 'a diphthong counts as two syllables'], ['Dieresi', 'le vocali di un dittongo contano per due sillabe']],
  'split word': [['Tmesis', 'a word is split over two verses'], ['Tmesi', 'una parola è spezzata fra due versi']],
  hypermetric: [['Hypermetric verse', 'its last syllable is counted with the next verse'], ['Verso ipermetro', 'l’ultima sillaba si conta con il verso seguente']],
  'absorbs a syllable': [['Synapheia', 'the verse takes a syllable from the one before'], ['Sinafia', 'il verso prende una sillaba dal precedente']],
  'varies by a syllable': [['Anisosyllabism', 'the verse has a syllable more or fewer'], ['Anisosillabismo', 'il verso ha una sillaba in più o in meno']],
}

// prettier-ignore
const OF_SOUND: Record<SoundFigureName, Defined> = {
  alliteration: [['Alliteration', 'neighbouring words open with the same sounds'], ['Allitterazione', 'parole vicine cominciano con gli stessi suoni']],
  assonance: [['Assonance', 'from the stress on, the vowels are the same and the consonants are not'], ['Assonanza', 'dall’accento in poi sono uguali le vocali, ma non le consonanti']],
  consonance: [['Consonance', 'the words end in the same consonants, after different stressed vowels'], ['Consonanza', 'dall’accento in poi sono uguali le consonanti, ma non la vocale accentata']],
  anaphora: [['Anaphora', 'verses open with the same words'], ['Anafora', 'più versi cominciano con le stesse parole']],
  epiphora: [['Epiphora', 'verses end with the same words'], ['Epifora', 'più versi finiscono con le stesse parole']],
  anadiplosis: [['Anadiplosis', 'a verse’s end is taken up at the start of the next'], ['Anadiplosi', 'la fine di un verso è ripresa all’inizio del successivo']],
  polyptoton: [['Polyptoton', 'a word comes back in another inflection'], ['Poliptoto', 'una parola ritorna in un’altra forma grammaticale']],
  polysyndeton: [['Polysyndeton', 'a conjunction is repeated before each member'], ['Polisindeto', 'la congiunzione è ripetuta davanti a più elementi']],
}

// prettier-ignore
const RUNNING_ON: Record<'sure' | 'possible', Defined> = {
  sure: [['Enjambement', 'the end of the verse parts words that belong closely together'], ['Enjambement', 'o inarcatura: la fine del verso separa parole strettamente legate']],
  possible: [['Possible enjambement', 'the sentence goes on in the next verse'], ['Possibile enjambement', 'la frase continua nel verso seguente']],
}

const DIERESIS = '\u0308'
const PERHAPS = ['perhaps', 'forse'] as const

/** The words that hold a figure, with its mark between the vowels. */
function markedFigure({ text, words }: Scansion, { name, start, end }: Figure): string {
  const [first, last] = [words.findLast((word) => word.start <= start)!, words.findLast((word) => word.start < end)!]
  const [left, right] = [first, last].map((word) =>
    text.slice(word.start, word.end + Number(/^[’']/.test(text.slice(word.end)))),
  )
  if (name === 'synalepha') return left + MARKS.synalepha + right
  if (name === 'dialepha') return `${left} ${MARKS.dialepha} ${right}`
  if (name === 'syneresis' || left.normalize('NFD').includes(DIERESIS)) return left
  return (text.slice(first.start, start + 1) + DIERESIS + text.slice(start + 1, first.end)).normalize()
}

export function metricalPart({ verses, numbers }: SheetPoem, say: Wording): Block[] {
  return Object.entries(METRICAL).flatMap(([name, words]) => {
    const items = verses.flatMap((verse, at) => {
      const { figures, alternative, licence, irregular, rhymeWord } = verse
      const own = figures.filter((figure) => figure.name === name)
      const isShared = ({ start }: Figure): boolean =>
        alternative?.figures.some((other) => other.name === name && other.start === start) ?? name === 'synalepha'
      const isDoubtful = irregular || (isReadingDoubtful(verse) && !own.every(isShared))
      const quotes = licence === name ? [rhymeWord] : own.map((figure) => markedFigure(verse, figure))
      if (quotes.length === 0) return []
      return quoted(name, versesAt([at], numbers), quotes.join(', '), isDoubtful && say.pick(PERHAPS))
    })
    return listed(say.pick(words), items)
  })
}

export interface RunOn {
  verse: number
  isSure: boolean
  item: Item
}

/** A strong one is sure unless a conjunction opens the next verse, which may then be a new member of a list. */
export function enjambementsOf({ verses, worded, enjambements, numbers }: SheetPoem): RunOn[] {
  return verses.slice(0, -1).flatMap(({ parts, text, words }, at) => {
    const [found, next] = [enjambements[parts[0]], worded[at + 1]]
    if (!found || words.length === 0 || next.words.length === 0) return []
    const isSure = found.corrected === true || (found.strength === 'strong' && next.words[0].pos !== 'CCONJ')
    const isLong = ({ letters }: Pick<PoemWord, 'letters'>): boolean => letters.length > 3
    const from =
      words.slice(-2).findLast((word) => isLong(word) && !/[,;:.!?]/.test(text.slice(word.end, words.at(-1)!.end))) ??
      words.at(-1)!
    const bound = next.words.slice(0, 3).find(({ start, end }) => next.text.slice(start, end) === found.words[1])
    const to = bound ?? next.words.find((word) => isLong(word) && !['ADP', 'DET'].includes(word.pos)) ?? next.words[0]
    const opening = /[’']$/.test(text.slice(0, from.start)) ? text.lastIndexOf(' ', from.start) + 1 : from.start
    const quote = `${text.slice(opening)} / ${next.text.slice(0, to.end)}`
    return { verse: at, isSure, item: quoted('enjambement', versesAt([at, at + 1], numbers), quote) }
  })
}

export function enjambementPart(found: readonly RunOn[], say: Wording): Block[] {
  return Object.entries(RUNNING_ON).flatMap(([kind, words]) =>
    listed(
      say.pick(words),
      found.filter(({ isSure }) => isSure === (kind === 'sure')).map(({ item }) => item),
    ),
  )
}

function quoteOf({ name, members }: SoundFigure, { verses }: SheetPoem): string {
  function passage(words: readonly PoemWord[]): string {
    const own = [...new Set(words.map(({ verse }) => verse))].map((at) => words.filter(({ verse }) => verse === at))
    return own
      .map((run) => verses[run[0].verse].text.slice(run[0].start, run === own.at(-1) ? run.at(-1)!.end : undefined))
      .join(' / ')
  }
  if (name === 'polysyndeton') return passage(members.flat())
  if (name === 'anaphora' || name === 'epiphora') return passage(members[0])
  return members.map(passage).join(name === 'anadiplosis' ? ' / ' : ', ')
}

export function soundPart(poem: SheetPoem, say: Wording): Block[] {
  const figures = soundFiguresIn(poem.worded)
  return Object.entries(OF_SOUND).flatMap(([name, words]) => {
    const items = figures
      .filter((figure) => figure.name === name)
      .map((figure) => {
        const where = versesAt(
          figure.members.flat().map(({ verse }) => verse),
          poem.numbers,
        )
        return quoted(name, where, quoteOf(figure, poem), figure.doubtful && say.pick(PERHAPS))
      })
    return listed(say.pick(words), items)
  })
}
