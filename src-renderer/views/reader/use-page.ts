import { nextTick, onActivated, ref, watch, type Ref } from 'vue'
import type { Page } from '../../../src-shared/contract/reader.ts'
import { useAnswer, type Asked } from '../../bridge/use-answer.ts'
import { useCorrections } from '../../stores/corrections.ts'
import { usePlace } from '../../stores/place.ts'
import { LAYERS, settings } from '../../stores/settings.ts'
import { bookmarkIn, lineAt, scrollToBookmark } from './bookmark.ts'

interface Reading {
  page: Asked<Page>
  /** The chosen verse's number. */
  verse: Ref<number | null>
  onScroll(): void
  /** Notes where the reader is, for every later return to this page. */
  mark(): void
}

/** The page at the reading place. Whenever the place moves, `sheet` is scrolled to it. */
export function usePage(sheet: Readonly<Ref<HTMLElement | null>>, whenDrawn: () => Promise<void>): Reading {
  const place = usePlace()
  const page = useAnswer(
    'section:read',
    () => (place.sectionId === null ? null : { sectionId: place.sectionId, mode: settings.mode, target: place.target }),
    // A file that joins the corpus changes this page only by becoming its neighbour.
    () => [place.work?.revision, place.works.at(-1) === place.work, useCorrections().revision],
  )
  const verse = ref<number | null>(null)
  /** The target that the page has been drawn for, and the one that it has also been scrolled to. */
  let [arrivedAt, settledAt]: unknown[] = []
  /** Any call to scroll has the page laid out at once, in mid-task, so none is made that would move nothing. */
  let scrolled = 0

  async function arrive(): Promise<void> {
    const { target, passage, bookmark } = place
    const shown = page.value
    if (page.pending || shown?.section.id !== place.sectionId || arrivedAt === target) return
    arrivedAt = target
    Object.assign(place, { corpusId: shown.section.corpusId, workId: shown.section.workId })
    if (bookmark) {
      verse.value = bookmark.isChosen ? (lineAt(bookmark, shown.lines)?.verse ?? null) : null
      await nextTick()
      await whenDrawn()
      if (arrivedAt !== target) return
      settledAt = target
      return returnToBookmark()
    }
    const line =
      'verse' in target
        ? shown.lines.findLast(({ verse }) => verse !== null && verse <= target.verse)
        : shown.lines.find(({ start, text }) => 'offset' in target && start + text.length > target.offset)
    verse.value = line?.verse ?? null
    await nextTick()
    if (line) await whenDrawn()
    if (arrivedAt !== target) return
    const element = sheet.value?.querySelector(passage ? '.found' : `[data-start="${line?.start}"]`)
    if (element) element.scrollIntoView({ block: 'center' })
    else if (scrolled > 0) sheet.value?.scrollTo({ top: 0 })
    settledAt = target
  }

  const isSettled = (): boolean =>
    settledAt === place.target && page.value !== null && sheet.value?.isConnected === true

  function mark(): void {
    if (isSettled()) place.bookmark = bookmarkIn(sheet.value!, page.value!.lines)
  }

  function returnToBookmark(): void {
    if (isSettled() && place.bookmark) scrollToBookmark(sheet.value!, page.value!.lines, place.bookmark)
  }

  // After the flush, by when a request that the move calls for has been sent.
  watch([() => page.pending, () => place.target], () => nextTick(arrive), { flush: 'post' })
  // An element that leaves the page forgets how far it was scrolled.
  onActivated(returnToBookmark)
  watch(verse, () => nextTick(mark), { flush: 'post' })
  // These change the height of the lines.
  const layers = (): string => LAYERS.map((layer) => settings[layer]).join()
  watch(layers, mark, { flush: 'sync' })
  watch(layers, returnToBookmark, { flush: 'post' })

  return { page, verse, mark, onScroll: () => void (scrolled = sheet.value?.scrollTop ?? 0) }
}
