import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { Entry } from './entries.ts'

export const useGlossary = defineStore('glossary', () => {
  /** Null while the glossary is closed. */
  const opened = shallowRef<{ at?: Entry } | null>(null)
  return { opened }
})
