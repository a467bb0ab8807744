import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8'
import { isMainThread } from 'node:worker_threads'

const YOUNG_BYTES = 16 << 20

/** Older versions of Node stay at 32 MB, and a newer one would complain of a flag that it no longer had. */
let isWatching = isMainThread && process.versions.v8.startsWith('13.')

/**
 * Node 24 lets the main thread's young generation reach 128 MB. Its limit is fixed at start-up, but its growth can be
 * stopped. A scan gets there within one chunk, too soon for a timer, and so calls this as it goes.
 */
export function restrainYoungHeap(): void {
  if (!isWatching) return
  const young = getHeapSpaceStatistics().find((space) => space.space_name === 'new_space')
  if (!young || young.space_size < YOUNG_BYTES) return
  // Workers that start later cannot grow either, so they begin at their full size.
  setFlagsFromString('--min-semi-space-size=4')
  setFlagsFromString('--semi-space-growth-factor=1')
  isWatching = false
}
