import { setFlagsFromString } from 'node:v8'

/** This holds for every thread. */
export function keepMemorySmall(): void {
  // On a large machine V8 lets a heap grow to four times what is live before it collects.
  setFlagsFromString('--heap-growing-percent=20')
  // Each thread compiles for itself. With a third of the usual inlining that takes less memory, and less time.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=300')
}

/** By the versions of V8 that are known to have the flag. Any other would complain of one that it lacked. */
const FOR_ANALYSES: readonly [versions: RegExp, flag: string][] = [
  // A canto's verses outlive a few collections, which V8 takes to mean that they will last.
  [/^1[1-4]\./, '--no-allocation-site-pretenuring'],
  // Strings alone come in more shapes than the four that it would tell apart.
  [/^1[1-4]\./, '--max-valid-polymorphic-map-count=12'],
  // Hundreds of functions are warm, and compiling them all at once would take a quarter of a scan's processor time.
  [/^1[2-4]\./, '--invocation-count-for-turbofan=30000'],
  [/^11\.3\./, '--interrupt-budget=600000'],
]

/** For a process that does nothing but read and analyse texts. */
export function tuneForAnalyses(): void {
  for (const [versions, flag] of FOR_ANALYSES) if (versions.test(process.versions.v8)) setFlagsFromString(flag)
}
