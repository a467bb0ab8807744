import { createPinia, setActivePinia } from 'pinia'
import { beforeEach, expect, it, vi } from 'vitest'
import { nextTick } from 'vue'
import { useLibrary } from './library.ts'
import { usePlace } from './place.ts'
import { useTrail } from './trail.ts'

const successors = new Map<unknown, number>([[97, 107]])
let corpora: { id: number; revision: number }[]

async function start() {
  setActivePinia(createPinia())
  const stores = { library: useLibrary(), place: usePlace(), trail: useTrail() }
  await stores.library.refresh()
  await nextTick()
  return stores
}

beforeEach(() => {
  corpora = [1, 2].map((id) => ({ id, revision: 0 }))
  const stored = new Map()
  vi.stubGlobal('localStorage', { getItem: stored.get.bind(stored), setItem: stored.set.bind(stored) })
  const ask = async (name: string, request: { corpusId: number }) => ({
    kind: 'done',
    value:
      name === 'section:follow'
        ? (successors.get(request) ?? request)
        : name === 'corpus:list'
          ? corpora
          : name === 'selection:list'
            ? { saved: [], library: [] }
            : [{ id: 10 * request.corpusId, firstSectionId: 100 * request.corpusId }],
  })
  vi.stubGlobal('window', { terzina: { ask, listen() {} } })
})

it('goes back and forward, and forgets the way forward after a new step', async () => {
  const { place, trail } = await start()
  expect(trail.previous).toBe(-1)
  place.turnTo(201)
  await nextTick()
  place.view = 'metre'
  await nextTick()
  trail.go(trail.previous)
  await nextTick()
  expect([place.view, place.sectionId, trail.next]).toEqual(['reader', 201, 2])
  place.turnTo(202)
  await nextTick()
  expect([trail.previous, trail.next]).toEqual([1, -1])
})

it('never leads back into a corpus that was removed', async () => {
  const { library, place, trail } = await start()
  await place.openCorpus(1)
  await nextTick()
  expect(trail.previous).toBe(0)
  corpora = corpora.slice(0, 1)
  await library.refresh()
  expect(trail.previous).toBe(-1)
})

it('returns to a corpus where it was left, after a restart', async () => {
  const before = await start()
  before.place.turnTo(205, { page: 3 })
  await nextTick()
  await before.place.openCorpus(1)
  await nextTick()
  const { place, trail } = await start()
  expect(trail.corpora.map(({ id }) => id)).toEqual([1, 2])
  await trail.resume(2)
  await nextTick()
  expect([place.corpusId, place.sectionId, place.target]).toEqual([2, 205, { page: 3 }])
  expect(trail.corpora.map(({ id }) => id)).toEqual([2, 1])
})

it('opens the places that the first release kept, which name a file', async () => {
  const place = (corpusId: number) => {
    const where = { corpusId, documentId: 10 * corpusId, sectionId: 100 * corpusId + 5 }
    return { ...where, view: 'reader', target: { page: 2 }, level: 'document' }
  }
  localStorage.setItem('place', JSON.stringify(place(1)))
  localStorage.setItem('recent', JSON.stringify({ stops: [{ place: place(2), firstSectionId: 200 }] }))
  const stores = await start()
  expect([stores.place.sectionId, ...stores.place.selection.scopes]).toEqual([105, { level: 'work', id: 10 }])
  await stores.trail.resume(2)
  expect([stores.place.sectionId, ...stores.place.selection.scopes]).toEqual([205, { level: 'work', id: 20 }])
})

it('follows the kept place into a file that has been read again since', async () => {
  localStorage.setItem('place', JSON.stringify({ corpusId: 1, workId: 10, sectionId: 97, target: { page: 2 } }))
  const { place } = await start()
  await vi.waitFor(() => expect([place.sectionId, place.target]).toEqual([107, { page: 2 }]))
})

it.each([
  [false, 100],
  [true, 110],
])(
  'moves to the first work when an import brings it late, unless the user has begun to read (%s)',
  async (reads, end) => {
    const works = [{ id: 11, firstSectionId: 110 }]
    const answers = () => ({
      'corpus:list': [{ id: 1, revision: works.length, state: 'importing' }],
      'corpus:works': [...works],
      'section:follow': 110,
    })
    const ask = async (name: string) => ({ kind: 'done', value: answers()[name] ?? { saved: [], library: [] } })
    vi.stubGlobal('window', { terzina: { ask, listen() {} } })
    const { library, place } = await start()
    if (reads) place.bookmark = { start: 40, words: 'mi ritrovai', below: 0, isChosen: false }
    works.unshift({ id: 10, firstSectionId: 100 })
    await library.refresh()
    await nextTick()
    expect(place.sectionId).toBe(end)
  },
)
