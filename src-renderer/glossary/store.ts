import { shallowReactive } from 'vue'
import type { Entry } from './entries.ts'

/** Null while the glossary is closed. */
export const glossary = shallowReactive<{ opened: { at?: Entry } | null }>({ opened: null })
