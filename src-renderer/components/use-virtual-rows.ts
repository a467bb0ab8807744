import { computed, onActivated, ref, watch, type ComputedRef, type Ref } from 'vue'

/** Rows drawn beyond each edge, so that scrolling shows no gap. */
const OVERSCAN = 8

export interface VirtualRows {
  /** The rows to draw. */
  indexes: ComputedRef<number[]>
  /** The row that the keyboard is on. */
  active: Ref<number>
  onScroll(): void
  reveal(index: number): void
  /** Follows the arrow, page, Home and End keys. */
  onKey(event: KeyboardEvent): void
}

/** A list of rows of one height, of which only those in sight are drawn. `inset` is the height of a sticky header. */
export function useVirtualRows(
  viewport: Readonly<Ref<HTMLElement | null>>,
  count: () => number,
  { rowHeight, inset = 0 }: { rowHeight: number; inset?: number },
): VirtualRows {
  const [top, height, active] = [ref(0), ref(0), ref(0)]
  const indexes = computed(() => {
    const from = Math.max(0, Math.floor(top.value / rowHeight) - OVERSCAN)
    const to = Math.min(count(), Math.ceil((top.value + height.value) / rowHeight) + OVERSCAN)
    return Array.from({ length: Math.max(0, to - from) }, (_, index) => from + index)
  })

  function onScroll(): void {
    top.value = viewport.value?.scrollTop ?? 0
  }

  function reveal(index: number): void {
    active.value = Math.max(0, Math.min(count() - 1, index))
    const element = viewport.value
    if (!element) return
    const start = active.value * rowHeight
    element.scrollTop = Math.min(start, Math.max(element.scrollTop, start + rowHeight + inset - element.clientHeight))
    onScroll()
  }

  function onKey(event: KeyboardEvent): void {
    const page = Math.max(1, Math.floor(height.value / rowHeight) - 2)
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity }[event.key]
    if (step === undefined || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    reveal(active.value + step)
  }

  watch(viewport, (element, _before, onCleanup) => {
    if (!element) return
    const observer = new ResizeObserver(() => (height.value = element.clientHeight || height.value))
    observer.observe(element)
    onCleanup(() => observer.disconnect())
  })
  // An element that leaves the page forgets how far it was scrolled.
  onActivated(() => viewport.value?.scrollTo({ top: top.value }))

  return { indexes, active, onScroll, reveal, onKey }
}
