// What a query has worked out for whole corpora, kept among the first one's totals.
import { deserialize, serialize } from 'node:v8'
import type { Selection } from '../../src-shared/text/selection.ts'
import { MODELS_FINGERPRINT } from '../../src-shared/version.ts'
import type { Library } from './client.ts'
import { isWhole } from './stretches.ts'

/** Null too if a newer V8 wrote it, in a form that this one cannot read. */
function opened(data: Uint8Array | null): { basis: string; value: unknown } | null {
  try {
    return data && deserialize(data)
  } catch {
    return null
  }
}

/** Other selections are too many to keep a value for each. One with another `basis` is replaced. */
export async function storedAnswer<Value>(
  library: Library,
  { scopes, where }: Selection,
  { name, basis }: { name: string; basis: string },
  make: () => Promise<Value>,
): Promise<Value> {
  const isOfCorpora = where.length === 0 && scopes.every((scope) => scope.level === 'corpus' && isWhole(scope))
  if (!isOfCorpora || scopes.length === 0) return make()
  const [owner, own] = [await library.revisionOf(scopes[0]), `${name} of ${scopes.map(({ id }) => id).join()}`]
  const [data] = await library.readResults({ level: 'corpus', ids: [owner.id], name: own })
  const old = opened(data)
  if (old?.basis === basis + MODELS_FINGERPRINT) return old.value as Value
  const value = await make()
  const entry = {
    basis: owner,
    scope: owner,
    results: { [own]: new Uint8Array(serialize({ basis: basis + MODELS_FINGERPRINT, value })) },
  }
  // On a full disk the answer is still good.
  await library.storeResults({ generation: null, entries: [entry] }).catch(() => {})
  return value
}
