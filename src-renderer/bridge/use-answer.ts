import { shallowReactive, shallowRef, watch } from 'vue'
import type { MessageName, Request, Response } from '../../src-shared/contract/contract.ts'
import { useCorrections } from '../stores/corrections.ts'
import { reportCaveat, unreadIn } from '../stores/figures.ts'
import { useLibrary } from '../stores/library.ts'
import { ask } from './ask.ts'
import { useShown } from './use-shown.ts'

export interface Asked<Value> {
  /** The last answer, which stays while the next is awaited. Null before the first, and after a failure. */
  value: Value | null
  /** What `value` answers, which is not the latest request while that is awaited. */
  request?: unknown
  pending: boolean
  /** A `Cancelled` if the user stopped the work. */
  error: Error | null
  retry(): void
}

/** Keeps the answer to a message up to date with its request and with the library. A null request asks nothing. */
export function useAnswer<Name extends MessageName>(
  name: Name,
  request: () => Request<Name> | null,
  revision?: () => unknown,
): Asked<Response<Name>> {
  return useLoaded(request, (sent) => ask(name, ...([sent] as never)), revision)
}

/**
 * Loads again when the request (compared as JSON) or the revision changes. One load runs at a time, and only the
 * latest request waits behind it, so typing builds no queue.
 */
export function useLoaded<Sent, Value>(
  request: () => Sent | null,
  load: (request: Sent) => Promise<Value>,
  revision?: () => unknown,
): Asked<Value> {
  const [library, corrections] = [useLibrary(), useCorrections()]
  const shown = useShown()
  const asked: Asked<Value> = shallowReactive({ value: null, pending: false, error: null, retry: () => void run() })
  const basis = (): string => JSON.stringify(revision ? revision() : [library.revision, corrections.revision]) ?? ''
  const key = (): string => JSON.stringify(request()) + basis()
  let loaded: string | undefined
  /** How the library stood when the figures in `value` were asked for. */
  const stood = shallowRef<{ basis: string; unread: number[] } | null>(null)
  reportCaveat(() =>
    shown.value && asked.value !== null && stood.value
      ? { isOutdated: stood.value.basis !== basis(), unread: stood.value.unread }
      : null,
  )

  async function run(): Promise<void> {
    if (asked.pending) return
    const sent = request()
    const sentAs = JSON.stringify(sent)
    const [before, unread] = [basis(), unreadIn(sent, library.corpora ?? [])]
    loaded = key()
    Object.assign(asked, { pending: true, error: null })
    const outcome = await (sent === null ? Promise.resolve(null) : load(sent)).then(
      (value) => ({ value, request: JSON.parse(sentAs ?? 'null') as unknown }),
      (error: Error) => ({ value: null, error }),
    )
    if (JSON.stringify(request()) === sentAs) {
      Object.assign(asked, outcome)
      stood.value = unread && { basis: before, unread }
    } else loaded = undefined
    asked.pending = false
    refresh()
  }

  function refresh(): void {
    if (shown.value && key() !== loaded) void run()
  }

  watch([key, shown], refresh, { immediate: true })
  return asked
}
