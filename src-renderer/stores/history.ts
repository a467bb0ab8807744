import { defineStore } from 'pinia'
import { shallowReactive } from 'vue'
import { useNotices } from './notices.ts'
import { t } from './strings.ts'

/** Something that the user has done to the library. */
export interface Edit {
  /** What and where, in the window's language. */
  describe(): string
  undo(): Promise<void>
  redo(): Promise<void>
}

/** One list for corrections, rulings and proofreading, so that Undo means the same in every view. */
export const useHistory = defineStore('history', () => {
  const [done, undone] = [shallowReactive<Edit[]>([]), shallowReactive<Edit[]>([])]
  let queue: Promise<unknown> = Promise.resolve()

  function record(edit: Edit): void {
    done.push(edit)
    undone.length = 0
  }

  function forget(edit: Edit): void {
    for (const list of [done, undone]) if (list.includes(edit)) list.splice(list.indexOf(edit), 1)
  }

  /** In turn, so that two quick presses reverse two edits. One that cannot be reversed is dropped, and blocks no other. */
  function reverse(action: 'undo' | 'redo', chosen?: Edit): Promise<Edit | undefined> {
    const [from, to] = action === 'undo' ? [done, undone] : [undone, done]
    async function run(): Promise<Edit | undefined> {
      const edit = chosen ?? from.at(-1)
      if (edit === undefined || !from.includes(edit)) return undefined
      forget(edit)
      await edit[action]()
      to.push(edit)
      useNotices().say(t[action](edit.describe()))
      return edit
    }
    const result = queue.then(run)
    queue = result.catch(() => {})
    return result
  }

  return {
    done,
    undone,
    record,
    forget,
    /** The last edit, or else the chosen one, out of turn. */
    undo: (chosen?: Edit) => reverse('undo', chosen),
    redo: () => reverse('redo'),
  }
})
