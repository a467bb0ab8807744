import { nextTick, shallowRef, type ShallowRef } from 'vue'
import { ask } from '../bridge/ask.ts'
import { useCommand } from '../bridge/commands.ts'
import { useNotices } from '../stores/notices.ts'
import './handout.css'

interface Printable<Content> {
  enabled(): boolean
  load(): Content | Promise<Content>
  /** Of the PDF. */
  name(content: Content): string
}

/** Answers Print and Save as PDF. The content is null except meanwhile, and a `.handout` that shows it takes the window's place on paper. */
export function usePrinting<Content>({ enabled, load, name }: Printable<Content>): ShallowRef<Content | null> {
  const content = shallowRef<Content | null>(null)
  let isPrinting = false

  async function whileSet(print: (loaded: Content) => Promise<void>): Promise<void> {
    if (isPrinting) return
    isPrinting = true
    try {
      const loaded = await load()
      content.value = loaded
      await nextTick()
      await print(loaded)
    } finally {
      content.value = null
      isPrinting = false
    }
  }

  useCommand('print', { run: () => whileSet(() => ask('window:print')), enabled })
  useCommand('save-pdf', {
    run: () => whileSet(async (loaded) => useNotices().saved(await ask('export:pdf', { name: name(loaded) }))),
    enabled,
  })
  return content
}
