import { computed, ref, watch, type ComputedRef, type Ref } from 'vue'
import type { Page } from '../../../src-shared/contract/reader.ts'
import type { ExplainedWord } from '../../../src-shared/contract/verse.ts'
import { useAnswer } from '../../bridge/use-answer.ts'

interface ChosenWord {
  /** A character of the word, counted from the start of the section. */
  offset: Ref<number | null>
  word: ComputedRef<ExplainedWord | null>
  /** To the next word of the page's prose, or the one before. It stops at either end. */
  step(by: -1 | 1): void
}

/** The word of prose that is being explained. */
export function useWord(page: () => Page | null): ChosenWord {
  const offset = ref<number | null>(null)
  const explained = useAnswer('word:explain', () => {
    const sectionId = page()?.section.id
    return sectionId && offset.value !== null ? { sectionId, offset: offset.value } : null
  })
  const word = computed(() => (offset.value === null ? null : explained.value))
  watch(
    () => `${page()?.section.id} ${page()?.number}`,
    () => (offset.value = null),
    { flush: 'sync' },
  )

  function step(by: -1 | 1): void {
    const { start, end } = word.value!
    const starts = page()!
      .lines.filter(({ kind }) => kind === 'prose')
      .flatMap((line) => [...line.text.matchAll(/\p{sc=Latin}+/gu)].map(({ index }) => line.start + index))
    offset.value = (by > 0 ? starts.find((at) => at >= end) : starts.findLast((at) => at < start)) ?? offset.value
  }

  return { offset, word, step }
}
