import { LIMITS } from '../limits.ts'
import { endOf, send, sendAll, startOf, takingEvents, type MarkupEvent, type Tag } from '../markup/events.ts'
import type { Visitor } from '../markup/walk.ts'
import { wordsIn } from './elements.ts'

const DIVISION = /^div\d?$/
const PAGE = /^(?:page|pagina|folio|foglio|carta|leaf|facciata)$/i
const GOES_ON = /\b(?:segue|seguito|continua(?:zione)?|cont(?:inued|d)?)\b/g
/** Verses are numbered by fives or tens at the least. */
const MOST_UNNUMBERED = 12

const isTag = (event: MarkupEvent, pattern: RegExp): event is Tag =>
  typeof event !== 'string' && pattern.test(event.name)

/** Makes one poem of divisions that are only its pages: the head repeats, while the verses' numbers run on. */
export function withPagesJoined(next: Visitor): Visitor & { end(): void } {
  /** From the edge of a division to the first number after it. */
  const seam: MarkupEvent[] = []
  let lastHeads: string[] = []
  let [lastNumber, unnumbered] = [NaN, 0]
  const end = (number = NaN): void => {
    const heads = headsIn(seam)
    const runsOn = number > 1 && number === lastNumber + unnumbered + 1
    const isPage = seam.some((event) => isTag(event, DIVISION) && PAGE.test(event.attributes?.type ?? ''))
    const repeats = heads.length > 0 ? heads.every((head) => lastHeads.includes(head)) : isPage
    const isOnePoem = runsOn && repeats && isLevel(seam)
    if (!isOnePoem) lastHeads = heads
    sendAll(isOnePoem ? withoutEdges(seam) : seam.map(withoutPageNumber), next)
    seam.length = unnumbered = 0
  }
  const visitor = takingEvents((event) => {
    const name = typeof event === 'string' ? '' : event.name
    const verse = name === 'l' ? (event as Tag).attributes : null
    const isEdge = name.length >= 3 && DIVISION.test(name)
    const number = verse?.n && /(\d+)\D*$/.exec(verse.n)?.[1]
    const counts = verse && verse.part !== 'M' && verse.part !== 'F'
    if (
      seam.length > 0 &&
      (number ||
        (isEdge && unnumbered > 0) ||
        unnumbered > MOST_UNNUMBERED ||
        seam.length > LIMITS.heldElements ||
        isTag(event, /^(?:body|text)$/))
    ) {
      const [passed, expected] = [unnumbered, lastNumber + unnumbered + 1]
      // A last page may be too short to show a number.
      const isShortPage = isEdge && seam.some((held) => isTag(held, DIVISION) && PAGE.test(held.attributes?.type ?? ''))
      end(
        number ? Number(number) + Number(!counts) : isShortPage && lastNumber % 5 !== 0 && passed < 5 ? expected : NaN,
      )
      lastNumber += passed
    }
    if (number) lastNumber = Number(number)
    else if (counts && seam.length > 0) unnumbered++
    else if (counts) lastNumber++
    if (seam.length > 0 || isEdge) seam.push(event)
    else send(event, next)
  })
  return { ...visitor, end: () => end() }
}

function headsIn(seam: readonly MarkupEvent[]): string[] {
  const edges = seam.flatMap((event, index) => (isTag(event, /^head$/) ? index : []))
  const heads = edges.filter((_, n) => n % 2 === 0).map((start, n) => wordsIn(seam.slice(start, edges[2 * n + 1])))
  return heads.map((head) =>
    head
      .toLowerCase()
      .replace(GOES_ON, '')
      .replace(/[^\p{L}\d]+/gu, ''),
  )
}

/** It closes as many divisions as it then opens. */
function isLevel(seam: readonly MarkupEvent[]): boolean {
  const opens = seam.filter((event) => isTag(event, DIVISION)).map(({ attributes }) => attributes !== null)
  return opens.length % 2 === 0 && opens.every((isOpening, index) => isOpening === index >= opens.length / 2)
}

function withoutEdges(seam: readonly MarkupEvent[]): MarkupEvent[] {
  return seam.flatMap((event) => {
    if (isTag(event, DIVISION)) return []
    return isTag(event, /^head$/) ? (event.attributes ? startOf('fw') : endOf('fw')) : event
  })
}

/** A page's number is not its poem's. */
function withoutPageNumber(event: MarkupEvent): MarkupEvent {
  return isTag(event, DIVISION) && PAGE.test(event.attributes?.type ?? '') ? startOf(event.name) : event
}
