import { computed, ref, watch, type ComputedRef } from 'vue'
import type { PageLine } from '../../../src-shared/contract/reader.ts'

/** A whole page has two thousand marked pieces, and setting them in one frame would hold up the window. */
const CHARACTERS_IN_A_FRAME = 700

export interface DrawnLines {
  /** Those to draw now. The last may be the start of a paragraph. */
  lines: ComputedRef<PageLine[]>
  whenWhole(): Promise<void>
}

const nextFrame = (): Promise<unknown> => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))

/** Lets the lines in from the top, a few in each frame, and starts again when `page` changes. */
export function useDrawnLines(all: () => readonly PageLine[], page: () => unknown): DrawnLines {
  const allowed = ref(CHARACTERS_IN_A_FRAME)
  const total = computed(() => all().reduce((sum, { text }) => sum + text.length, 0))
  let drawing: Promise<void> | null = null

  async function draw(): Promise<void> {
    for (await nextFrame(); allowed.value < total.value; await nextFrame()) allowed.value += CHARACTERS_IN_A_FRAME
    drawing = null
  }

  watch(page, () => (allowed.value = CHARACTERS_IN_A_FRAME))
  watch([total, page], () => (drawing ??= draw()), { immediate: true })

  const lines = computed(() => {
    let left = allowed.value
    return all().flatMap((line) => {
      const room = left
      left -= line.text.length
      if (room <= 0) return []
      return left >= 0 || line.verse !== null ? line : startOf(line, room)
    })
  })
  return { lines, whenWhole: async () => void (await drawing) }
}

function startOf(line: PageLine, length: number): PageLine {
  return { ...line, text: line.text.slice(0, length), ends: line.ends.filter((end) => end <= length) }
}
