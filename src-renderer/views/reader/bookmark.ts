import type { PageLine } from '../../../src-shared/contract/reader.ts'
import type { Bookmark } from '../../stores/place.ts'

const WORDS = 60

/** At the chosen verse if that is in sight, and otherwise at the first line that is. Null at the head of a page. */
export function bookmarkIn(sheet: HTMLElement, lines: readonly PageLine[]): Bookmark | null {
  const { top, bottom } = sheet.getBoundingClientRect()
  const isInSight = (element: Element): boolean => {
    const box = element.getBoundingClientRect()
    return box.bottom > top && box.top < bottom
  }
  const chosen = [...sheet.querySelectorAll<HTMLElement>('.line.chosen')].find(isInSight)
  if (!chosen && sheet.scrollTop === 0) return null
  const element = chosen ?? [...sheet.querySelectorAll<HTMLElement>('.line[data-start]')].find(isInSight)
  const line = lines.find(({ start }) => start === Number(element?.dataset.start))
  if (!element || !line) return null
  const below = element.getBoundingClientRect().top - top
  return { start: line.start, words: line.text.slice(0, WORDS), below, isChosen: chosen !== undefined }
}

/** By its words, since the file may have been edited above it. Failing that, the nearest. */
export function lineAt({ start, words }: Bookmark, lines: readonly PageLine[]): PageLine | undefined {
  const alike = lines.filter(({ text }) => text.slice(0, WORDS) === words)
  const distance = (line: PageLine): number => Math.abs(line.start - start)
  return (alike.length > 0 ? alike : lines).toSorted((a, b) => distance(a) - distance(b)).at(0)
}

export function scrollToBookmark(sheet: HTMLElement, lines: readonly PageLine[], bookmark: Bookmark): void {
  const element = sheet.querySelector(`[data-start="${lineAt(bookmark, lines)?.start}"]`)
  if (!element) return
  const box = element.getBoundingClientRect()
  // The window may have shrunk since.
  const below = Math.max(1 - box.height, Math.min(bookmark.below, Math.max(0, sheet.clientHeight - box.height)))
  sheet.scrollTop += box.top - sheet.getBoundingClientRect().top - below
}
