import {
  findPairs,
  type FoundPairs,
  type RowSpan,
  type Search,
} from '../../src-shared/analyses/similarity/all-pairs.ts'
import type { Chunk, Sink, StreamingJob } from '../../src-shared/analyses/job.ts'

/** Every span of rows probes the same index, so the cut changes nothing. Progress counts rows. */
export const similarPairs: StreamingJob<RowSpan[], Search, RowSpan & Chunk, FoundPairs, Sink<FoundPairs>> = {
  name: 'similar pairs',
  split: (spans) => spans.map((span) => ({ ...span, bytes: span.to - span.from })),
  map: (span, search) => findPairs(search, span),
  sink: (target) => target,
}
