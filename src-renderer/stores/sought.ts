import { defineStore } from 'pinia'
import { toRefs } from 'vue'
import type { PassageKind } from '../../src-shared/analyses/similarity/passages.ts'
import { usePlace } from './place.ts'
import { useTyped } from './typed.ts'
import { useViewState } from './view-state.ts'

/** Longer than any verse. */
const VERSE_CHARACTERS = 90
export const MOST_SOUGHT_CHARACTERS = 100_000

/** The words for which the view of similar passages is to find the like. */
export const useSought = defineStore('sought', () => {
  const place = usePlace()
  const { isOpen, unit } = toRefs(useViewState('sought', { isOpen: false, unit: 'auto' as PassageKind }))
  const { text } = toRefs(useTyped('sought', { text: '' }))

  function seek(selected: string): void {
    const words = selected.trim().slice(0, MOST_SOUGHT_CHARACTERS)
    const isVerse = !words.includes('\n') && words.length <= VERSE_CHARACTERS && Boolean(place.work?.verses)
    if (words !== '') [text.value, unit.value] = [words, isVerse ? 'verse' : 'auto']
    isOpen.value = true
    place.view = 'similar'
  }

  return { isOpen, text, unit, seek }
})
