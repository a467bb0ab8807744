import { ref, watch } from 'vue'
import { ask } from '../bridge/ask.ts'
import { useCommand } from '../bridge/commands.ts'
import { useRulings } from '../rulings/store.ts'
import { useCorrections } from '../stores/corrections.ts'
import { useLibrary } from '../stores/library.ts'
import { useNotices } from '../stores/notices.ts'
import { t } from './strings.ts'

/** Undo and Redo belong to the field being typed in, and otherwise to the corrections. */
export function useCorrectionCommands(): void {
  const [corrections, library, notices] = [useCorrections(), useLibrary(), useNotices()]
  const isTyping = ref(false)
  const FIELDS = 'textarea, input:not([type=radio], [type=checkbox], [type=range])'
  for (const name of ['focusin', 'focusout']) {
    document.addEventListener(name, () => (isTyping.value = document.activeElement?.matches(FIELDS) ?? false))
  }

  useCommand('undo', {
    run: () => (isTyping.value ? document.execCommand('undo') : corrections.undo().then(() => notices.say(t.undone))),
    enabled: () => isTyping.value || corrections.canUndo,
  })
  useCommand('redo', {
    run: () => (isTyping.value ? document.execCommand('redo') : corrections.redo().then(() => notices.say(t.redone))),
    enabled: () => isTyping.value || corrections.canRedo,
  })
  useCommand('import-corrections', {
    run: () => corrections.importFile().then((count) => count !== null && notices.say(t.imported(count))),
  })
  useCommand('export-corrections', {
    run: () => ask('corrections:export').then(notices.saved),
    enabled: () => corrections.inForce.length + useRulings().inForce.length > 0,
  })
  watch(() => library.corpora !== null && library.revision, corrections.reload)
}
