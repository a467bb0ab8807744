import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import type { Page, PageLine } from '../../src-shared/contract/reader.ts'

export interface PickedLines {
  lines: ComputedRef<PageLine[]>
  clear(): void
  /** For the element that holds the text. */
  listeners: { mouseup(event: MouseEvent): void; keydown(event: KeyboardEvent): void }
}

/** Whole lines, of any kind, chosen by a click, a drag, or the arrows with Shift or Alt. */
export function usePickedLines(
  sheet: Readonly<Ref<HTMLElement | null>>,
  page: () => Page | null,
  verse: Ref<number | null>,
): PickedLines {
  /** By their starts. */
  const ends = shallowRef<{ anchor: number; focus: number } | null>(null)
  const all = (): PageLine[] => page()?.lines ?? []
  const elements = (): HTMLElement[] => [...(sheet.value?.querySelectorAll<HTMLElement>('.line[data-start]') ?? [])]
  const startOf = (line: HTMLElement): number => Number(line.dataset.start)
  const clear = (): void => void (ends.value = null)

  const lines = computed(() => {
    const { anchor = -1, focus = -1 } = ends.value ?? {}
    return all().filter(({ start }) => start >= Math.min(anchor, focus) && start <= Math.max(anchor, focus))
  })

  function mouseup({ target, shiftKey, button }: MouseEvent): void {
    if (button !== 0) return
    const [selection, clicked] = [getSelection(), (target as Element).closest<HTMLElement>('.line[data-start]')]
    const dragged = selection && !selection.isCollapsed ? elements().filter((line) => holdsSome(line, selection)) : []
    if (clicked && shiftKey && ends.value) ends.value = { ...ends.value, focus: startOf(clicked) }
    else if (dragged.length > 0) ends.value = { anchor: startOf(dragged[0]), focus: startOf(dragged.at(-1)!) }
    else if (clicked) ends.value = { anchor: startOf(clicked), focus: startOf(clicked) }
    else return
    if (lines.value.every((line) => line.verse !== verse.value)) verse.value = null
  }

  function keydown(event: KeyboardEvent): void {
    if (event.key === 'Escape') return clear()
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key]
    if (by === undefined || event.shiftKey === event.altKey || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    const from = ends.value?.focus ?? all().find((line) => line.verse !== null && line.verse === verse.value)?.start
    const top = sheet.value!.getBoundingClientRect().top
    const inSight = elements().find((line) => line.getBoundingClientRect().bottom > top)
    const focus =
      from === undefined
        ? inSight && startOf(inSight)
        : (all()[all().findIndex(({ start }) => start === from) + by]?.start ?? from)
    if (focus === undefined) return
    ends.value = { anchor: event.shiftKey ? (ends.value?.anchor ?? from ?? focus) : focus, focus }
    if (event.altKey) verse.value = null
    getSelection()?.removeAllRanges()
    elements()
      .find((line) => startOf(line) === focus)
      ?.scrollIntoView({ block: 'nearest' })
  }

  watch(() => `${page()?.section.id} ${page()?.number}`, clear)
  watch(verse, (number) => number !== null && lines.value.every((line) => line.verse !== number) && clear())
  return { lines, clear, listeners: { mouseup, keydown } }
}

/** A drag, or a triple click, may end at the very start of the next line. */
function holdsSome(line: HTMLElement, selection: Selection): boolean {
  const [range, words] = [selection.getRangeAt(0).cloneRange(), line.querySelector('.words')]
  if (!words || !range.intersectsNode(words)) return false
  if (!words.contains(range.startContainer)) range.setStart(words, 0)
  if (!words.contains(range.endContainer)) range.setEnd(words, words.childNodes.length)
  return range.toString().trim() !== ''
}
