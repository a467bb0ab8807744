import { setFlagsFromString } from 'node:v8'

/** This holds for every thread. */
export function keepMemorySmall(): void {
  // On a large machine V8 lets a heap grow to four times what is live before it collects.
  setFlagsFromString('--heap-growing-percent=20')
  // Each thread compiles for itself. With a third of the usual inlining that takes less memory, and less time.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=300')
}
