import type { Events } from '../../src-shared/contract/events.ts'
import { useNotices } from '../stores/notices.ts'

/** For a listener that can fail. Left to cross the bridge, its failure would be lost there and shown to no one. */
export function listen<Name extends keyof Events>(
  name: Name,
  listener: (payload: Events[Name]) => Promise<unknown>,
): void {
  window.terzina.listen(name, (payload) => void listener(payload).catch(useNotices().report))
}
