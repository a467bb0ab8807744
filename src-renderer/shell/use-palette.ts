import { computed, type ComputedRef, type Ref } from 'vue'
import { COMMANDS } from '../../src-shared/contract/commands.ts'
import type { Found, FoundVerse, FoundWork } from '../../src-shared/contract/look-up.ts'
import { inLanguage } from '../../src-shared/language/catalogue.ts'
import { looseWords } from '../../src-shared/text/loose-pattern.ts'
import { isOffered, runCommand } from '../bridge/commands.ts'
import { useAnswer, type Asked } from '../bridge/use-answer.ts'
import { language } from '../language/catalogue.ts'
import { common } from '../language/common.ts'
import { t as selecting } from '../selections/strings.ts'
import { useLibrary } from '../stores/library.ts'
import { usePlace } from '../stores/place.ts'
import { useTrail } from '../stores/trail.ts'
import { t } from './strings.ts'

const IS_MAC = navigator.userAgent.includes('Macintosh')

export interface Offer {
  label: string
  hint?: string
  run(): unknown
}

interface Palette {
  offers: ComputedRef<Offer[]>
  /** Says which cited verses do not exist. */
  missing: ComputedRef<string[]>
  found: Asked<Found>
  /** Whether the offer at this index answers what is typed now. */
  isSettled(index: number): boolean
}

/** Those that hold every word, and first those that begin with them. */
function matching(offers: readonly Offer[], typed: string): Offer[] {
  const sought = looseWords(typed)
  const plain = ({ label }: Offer): string => looseWords(label).join(' ')
  const begins = (offer: Offer): number => Number(plain(offer).startsWith(sought.join(' ')))
  return offers
    .filter((offer) => sought.every((word) => plain(offer).includes(word)))
    .sort((a, b) => begins(b) - begins(a))
}

/** What the window knows by itself comes at once. What the library finds follows it, so that no row moves under the user. */
export function usePalette(kind: 'palette' | 'recent', typed: Ref<string>): Palette {
  const [library, place, trail] = [useLibrary(), usePlace(), useTrail()]
  const corpora = trail.corpora.map(({ id, name }) => ({
    label: name,
    hint: common.corpus,
    run: () => trail.resume(id),
  }))
  const commands = COMMANDS.filter(({ id }) => id !== 'palette' && isOffered(id)).map(
    ({ id, label, keys, macKeys }) => ({
      label: inLanguage(label, language()),
      hint: ((IS_MAC && macKeys) || keys)?.replace('CmdOrCtrl', IS_MAC ? '⌘' : 'Ctrl'),
      run: () => runCommand(id),
    }),
  )
  const selections = library.selections.saved.map(({ id, name }) => ({
    label: name,
    hint: selecting.selection,
    run: () => place.selectAmong(id),
  }))
  const known: Offer[] = kind === 'recent' ? corpora : [...commands, ...corpora, ...selections]

  // An import does not make it ask again, which would list every poem anew for each file.
  const found = useAnswer(
    'library:look-up',
    () => (kind === 'recent' || place.workId === null ? null : { typed: typed.value, workId: place.workId }),
    () => null,
  )

  const openWork = ({ corpusId, workId }: FoundWork): void => place.select({ corpusId, workId, sectionId: null })
  const ofVerse = ({ citation, title, text, passage }: FoundVerse): Offer => ({
    label: title === null || citation.endsWith(title) ? text : `${title} · ${text}`,
    hint: citation,
    run: () => place.open(passage),
  })
  function offersOf({ cited, poets, works, poems }: Found): Offer[] {
    const ofPoets = poets.map(({ name, works, first }) => ({
      label: name,
      hint: `${t.poet}, ${selecting.works(works)}`,
      run(): void {
        openWork(first)
        place.selectAmong({ name, where: [{ field: 'author', values: [name], not: false }] })
      },
    }))
    const ofWorks = works.map((work) => ({
      label: work.name,
      hint: work.author ?? common.work,
      run: () => openWork(work),
    }))
    return [...cited.map(ofVerse), ...ofPoets, ...ofWorks, ...poems.map(ofVerse)]
  }

  return {
    found,
    isSettled: (index) => !found.pending || index < matching(known, typed.value).length,
    offers: computed(() => [...matching(known, typed.value), ...(found.value ? offersOf(found.value) : [])]),
    missing: computed(() =>
      (found.value?.missing ?? []).map(({ within, numbers, last }) =>
        common.noSuchVerse(within, numbers.join(', '), last),
      ),
    ),
  }
}
