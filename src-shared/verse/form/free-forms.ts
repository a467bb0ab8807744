// What a run of verses is when it repeats no stanza.
import type { VerseEnds } from '../rhyme/verse-ends.ts'
import { stanzasOf, type Form, type Poem } from './forms.ts'
import { isHendecasyllabic, isLyric } from './measures.ts'

const NEAR = 5
const SHORTEST_BLANK_VERSE = 6
const MADRIGAL = { shortest: 6, longest: 16 }

/** Long enough to be a poem in blank verse, and not a stanza of a canzone libera that has no settenario. */
const BLANK_VERSE_APART = 15

/** One poem, unless printed paragraphs of blank verse stand among other verse. */
export function freePoems(ends: VerseEnds, start: number, end: number): Poem[] {
  const whole = freePoem(ends, start, end)
  if (whole.form === 'blank verse' || isDialogue(ends, start, end)) return [whole]
  const poems: Poem[] = []
  let [done, from] = [start, start]
  for (const stanza of [...stanzasOf(whole), { start: end, end }]) {
    const metres = ends.metres.slice(stanza.start, stanza.end)
    if (metres.includes(11) && !metres.includes(7)) continue
    const run = stanza.start - from >= BLANK_VERSE_APART ? freePoem(ends, from, stanza.start) : null
    if (run?.form === 'blank verse') {
      poems.push(...(done < from ? [freePoem(ends, done, from)] : []), run)
      done = run.end
    }
    from = stanza.end
  }
  return done < end ? [...poems, freePoem(ends, done, end)] : poems
}

export function freePoem(ends: VerseEnds, start: number, end: number): Poem {
  const stanzas = [start]
  for (let verse = start + 1; verse < end; verse++) if (ends.breaks[verse]) stanzas.push(verse)
  return { form: freeForm(ends, start, end, stanzas), start, end, stanzas }
}

function freeForm(ends: VerseEnds, start: number, end: number, stanzas: readonly number[]): Form | null {
  const length = end - start
  const isRhymed = (verse: number): boolean =>
    ends.hasPartner(verse, Math.max(start, verse - NEAR), Math.min(end, verse + NEAR + 1))
  const rhymed = ends.count(start, end, isRhymed) / length
  const isEven = isHendecasyllabic(ends, start, end)
  if (isEven && rhymed < 0.3) return length >= SHORTEST_BLANK_VERSE ? 'blank verse' : null
  if (isDialogue(ends, start, end)) return null
  if (stanzas.length > 2 && stanzas.every((at, index) => at === start + 2 * index) && length === 2 * stanzas.length) {
    return 'couplets'
  }
  if (!isLyric(ends, start, end) || length < MADRIGAL.shortest) return null
  if (length <= MADRIGAL.longest && rhymed >= 0.6) {
    const closes = ends.weight(end - 1, end - 2) > 0.5 || ends.weight(end - 1, end - 3) > 0.5
    // ABABCC and a further couplet is the rispetto.
    if (isEven && ends.rhyme(start, start + 2) && ends.rhyme(start + 1, start + 3) && ends.rhyme(start + 4, start + 5))
      return null
    const isOneStanza = stanzas.length === 1 || (stanzas[1] - start <= 4 && stanzas.at(-1)! >= end - 4)
    return isOneStanza && (!isEven || (closes && length >= 7 && length <= 13)) ? 'madrigal' : null
  }
  // One stretch of such verse beside other metres is a recitative.
  const standsAlone = stanzas.length > 1 || length === ends.length
  const shorter = ends.count(start, end, (verse) => ends.metres[verse] === 7)
  return standsAlone && length >= 12 && shorter >= length / 12 ? 'canzone libera' : null
}

/** Other lines, such as speakers' names, often stand between the verses. */
function isDialogue({ verses }: VerseEnds, start: number, end: number): boolean {
  let interruptions = 0
  for (let verse = start + 1; verse < end; verse++) {
    if (verses[verse].parts.length > 1 || verses[verse].parts[0] > verses[verse - 1].parts[0] + 1) interruptions++
  }
  return interruptions > (end - start) / 9
}
