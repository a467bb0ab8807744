import { setFlagsFromString } from 'node:v8'

/** This holds for every thread. */
export function keepHeapSmall(): void {
  // On a large machine V8 lets a heap grow to four times what is live before it collects.
  setFlagsFromString('--heap-growing-percent=20')
}
