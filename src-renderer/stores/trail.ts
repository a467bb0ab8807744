import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { kept } from './kept.ts'
import { useLibrary } from './library.ts'
import { usePlace, withWorkId } from './place.ts'

const MOST_STOPS = 100
const MOST_RECENT = 20

type Place = ReturnType<typeof usePlace>

interface Stop {
  place: Pick<Place, 'view' | 'corpusId' | 'workId' | 'sectionId' | 'target' | 'bookmark' | 'level' | 'among'>
  /** A file that is read again gets new sections, and this tells that the stop's is gone. */
  firstSectionId: number
}

/** The work is left out, since the reader learns it only after it has arrived. */
const keyOf = ({ place }: Stop): string =>
  JSON.stringify([place.view, place.sectionId, place.target, place.level, place.among])

/** Where the user has been: for Back and Forward, and the last stop in each corpus. */
export const useTrail = defineStore('trail', () => {
  const [library, place] = [useLibrary(), usePlace()]
  const stops = shallowRef<Stop[]>([])
  const at = ref(-1)
  const recent = kept('recent', { stops: [] as Stop[] }, ({ stops }) => ({
    stops: stops.map((stop) => ({ ...stop, place: withWorkId(stop.place) })),
  }))

  const here = computed((): Stop | null => {
    const { view, corpusId, workId, sectionId, target, bookmark, level, among, work } = place
    if (!work) return null
    return {
      place: { view, corpusId, workId, sectionId, target: { ...target }, bookmark, level, among },
      firstSectionId: work.firstSectionId,
    }
  })

  function stillExists({ place: { corpusId, workId }, firstSectionId }: Stop): boolean {
    return library.worksOf(corpusId).some((work) => work.id === workId && work.firstSectionId === firstSectionId)
  }

  /** Indexes into the stops, or -1. */
  const previous = computed(() => stops.value.findLastIndex((stop, index) => index < at.value && stillExists(stop)))
  const next = computed(() => stops.value.findIndex((stop, index) => index > at.value && stillExists(stop)))

  function returnTo(stop: Stop): void {
    Object.assign(place, { among: null, bookmark: null }, stop.place, {
      target: { ...stop.place.target },
      passage: null,
    })
  }

  function go(index: number): void {
    at.value = index
    returnTo(stops.value[index])
  }

  /** The latest first. */
  const corpora = computed(() => {
    const rank = (id: number): number =>
      recent.stops.findIndex((stop) => stop.place.corpusId === id) + 1 || MOST_RECENT + 1
    return (library.corpora ?? []).toSorted((a, b) => rank(a.id) - rank(b.id))
  })

  /** Opens a corpus where it was left. */
  async function resume(corpusId: number): Promise<void> {
    const stop = recent.stops.find((stop) => stop.place.corpusId === corpusId)
    if (!stop || !library.worksOf(corpusId).some(({ id }) => id === stop.place.workId))
      return place.openCorpus(corpusId)
    returnTo(stop)
    if (!stillExists(stop)) await place.follow(true)
  }

  function record(stop: Stop | null): void {
    if (!stop) return
    const current = stops.value[at.value] as Stop | undefined
    if (current && keyOf(current) === keyOf(stop)) stops.value = stops.value.with(at.value, stop)
    else {
      stops.value = [...stops.value.slice(0, at.value + 1), stop].slice(-MOST_STOPS)
      at.value = stops.value.length - 1
    }
    const others = recent.stops.filter((other) => other.place.corpusId !== stop.place.corpusId)
    recent.stops = [stop, ...others].slice(0, MOST_RECENT)
  }

  watch(here, record, { immediate: true })
  return { previous, next, go, corpora, resume }
})
