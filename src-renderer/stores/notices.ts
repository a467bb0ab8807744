import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { messageOf, textOf } from '../../src-shared/language/message.ts'
import { Cancelled } from '../bridge/ask.ts'
import { language } from '../language/catalogue.ts'
import { common } from '../language/common.ts'

export interface Notice {
  text: string
  isFailure: boolean
}

const NEWS_MILLISECONDS = 5000

/** News goes by itself. A failure stays until it is dismissed. */
export const useNotices = defineStore('notices', () => {
  const notices = shallowRef<Notice[]>([])

  function dismiss(notice: Notice): void {
    notices.value = notices.value.filter((other) => other !== notice)
  }

  function say(text: string): void {
    const notice = { text, isFailure: false }
    notices.value = [...notices.value.filter(({ isFailure }) => isFailure), notice]
    setTimeout(() => dismiss(notice), NEWS_MILLISECONDS)
  }

  function report(failure: unknown): void {
    if (failure instanceof Cancelled) return
    console.error(failure)
    const text = textOf(messageOf(failure), language())
    notices.value = [...notices.value.filter((notice) => notice.text !== text).slice(-2), { text, isFailure: true }]
  }

  /** Takes the answer to an export. */
  function saved(path: string | null): void {
    if (path !== null) say(common.saved(path))
  }

  return { notices, dismiss, say, report, saved }
})
