import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { RulingChange, SavedRuling, SectionOffset } from '../../src-shared/contract/rulings.ts'
import { ask } from '../bridge/ask.ts'
import { useLibrary } from '../stores/library.ts'
import { useNotices } from '../stores/notices.ts'
import { usePlace } from '../stores/place.ts'
import { t } from './strings.ts'

/** The user's rulings on the layout. The corrections' store changes them, since Undo covers both. */
export const useRulings = defineStore('rulings', () => {
  const inForce = shallowRef<SavedRuling[]>([])
  let unplaced: Set<number> | undefined

  async function reload(): Promise<void> {
    inForce.value = await ask('rulings:list')
    const now = inForce.value.flatMap(({ id, lines }) => (lines === 0 ? id : []))
    if (now.some((id) => unplaced?.has(id) === false)) useNotices().say(t.someUnplaced(now.length))
    unplaced = new Set(now)
  }

  /** Keeps the reader on its line, or else on its section, wherever that has gone. */
  async function follow({ moved }: RulingChange, line?: SectionOffset): Promise<void> {
    const place = usePlace()
    const to = line ?? moved[place.sectionId ?? 0]
    if (to && to.sectionId !== place.sectionId) place.turnTo(to.sectionId, { offset: to.offset })
    await Promise.all([useLibrary().refresh(), reload()])
  }

  return { inForce, reload, follow }
})
