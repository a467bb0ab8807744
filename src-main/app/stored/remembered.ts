import type { Scope } from '../../../src-shared/text/selection.ts'
import type { Library } from '../../library/client.ts'

/** Keeps the last few values in the worker's memory, each until its scope's texts or corrections change. */
export function remembered<Request extends { scope: Scope }, Value>(
  size: number,
  make: (library: Library, request: Request) => Promise<Value>,
): (library: Library, request: Request) => Promise<Value> {
  const kept = new Map<string, { revision: number; value: Value }>()
  return async (library, request) => {
    const { revision } = await library.revisionOf(request.scope)
    const key = JSON.stringify(request)
    const last = kept.get(key)
    kept.delete(key)
    const entry = last?.revision === revision ? last : { revision, value: await make(library, request) }
    kept.set(key, entry)
    if (kept.size > size) kept.delete(kept.keys().next().value!)
    return entry.value
  }
}
