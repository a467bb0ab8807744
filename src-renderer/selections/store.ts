import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { Among } from '../stores/selection.ts'

export interface Editing {
  /** Null for a new one. */
  among: Among | null
  onSaved(id: number): void
}

/** The one dialog, which any picker may open. */
export const useSelectionDialog = defineStore('selection dialog', () => ({ editing: shallowRef<Editing | null>(null) }))
