// What agreement says of a link. The syntax model sees only a word's last letter, and has met few adjectives that are
// parted from their nouns, since Dante seldom parts them.
import { featuresOf, isVerb, type Analysis } from '../../italian/words/analysis.ts'
import { relationNamed, RELATIONS } from './relations.ts'
import type { Link } from './syntax-model.ts'

const NEIGHBOURS_CHANCE = 0.6
const BEFORE_AN_ARTICLE = ['tutto', 'ambo', 'ambedue', 'entrambi', 'quanto']

function agree(one: Analysis, other: Analysis): boolean {
  const [a, b] = [featuresOf(one), featuresOf(other)]
  return a.number !== null && a.number === b.number && (!a.gender || !b.gender || a.gender === b.gender)
}

/** An adjective and a noun that agree, with only the verse's end between them. `last` is the word before it. */
export function neighbourLink(words: readonly Analysis[], last: number): Link | null {
  const [before, after] = [words[last], words[last + 1]]
  if (!before || !after || !agree(before, after)) return null
  const link = { relation: relationNamed('amod'), chance: NEIGHBOURS_CHANCE }
  if (before.pos === 'NOUN' && after.pos === 'ADJ' && words[last + 2]?.pos !== 'NOUN')
    return { dependent: last + 1, head: last, ...link }
  const isParticiple = featuresOf(before).verbForm === 'participle'
  const isTaken = words.slice(Math.max(0, last - 2), last).some(({ pos }) => pos === 'AUX' || pos === 'NOUN')
  if ((before.pos === 'ADJ' || isParticiple) && !isTaken && after.pos === 'NOUN')
    return { dependent: last, head: last + 1, ...link }
  return null
}

/** A noun is not the subject of a verb in the first or second person. */
export function withPerson(link: Link, words: readonly Analysis[]): Link {
  const isObject =
    link.relation === relationNamed('nsubj') &&
    words[link.dependent].pos === 'NOUN' &&
    words[link.head].pos === 'VERB' &&
    (featuresOf(words[link.head]).person ?? 3) < 3
  return isObject ? { ...link, relation: relationNamed('obj') } : link
}

/** Only `tutto` and its like stand before their noun's article, and no noun is a conjunction. */
export function isPossible({ dependent, head, relation }: Link, words: readonly Analysis[]): boolean {
  const { pos, lemma } = words[dependent]
  if (relation === relationNamed('mark')) return pos !== 'NOUN' && pos !== 'ADJ'
  if (relation !== relationNamed('det') || head < dependent || BEFORE_AN_ARTICLE.includes(lemma)) return true
  return words[dependent + 1].lemma !== 'il'
}

/** Whether its words are what its type calls them, so that it serves to explain the enjambement. */
export function fitsItsName({ dependent, head, relation }: Link, words: readonly Analysis[]): boolean {
  const isOnVerb = isVerb(words[head]) || isVerb(words[dependent])
  return RELATIONS[relation].cut?.strength === 'strong' || isOnVerb
}
