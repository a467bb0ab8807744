import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8'

/** Larger, the young generation saves little more time. */
const YOUNG_BYTES = 16 << 20
const WATCH_MILLISECONDS = 20

/** V8's flags hold for every thread. */
export function keepHeapSmall(): void {
  // On a large machine V8 lets a heap grow to four times what is live before it collects.
  setFlagsFromString('--heap-growing-percent=40')

  // Node 24 lets the main thread's young generation reach 128 MB. Its limit is fixed at start-up, but its growth can be
  // stopped. Older versions stay at 32 MB, and a newer one would complain of a flag that it no longer had.
  if (!process.versions.v8.startsWith('13.')) return
  const watch = setInterval(() => {
    const young = getHeapSpaceStatistics().find((space) => space.space_name === 'new_space')
    if (!young || young.space_size < YOUNG_BYTES) return
    // Workers that start later cannot grow either, so they begin at their full size.
    setFlagsFromString('--min-semi-space-size=4')
    setFlagsFromString('--semi-space-growth-factor=1')
    clearInterval(watch)
  }, WATCH_MILLISECONDS).unref()
}
