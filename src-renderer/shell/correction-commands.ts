import { ref, watch } from 'vue'
import { ask } from '../bridge/ask.ts'
import { useCommand } from '../bridge/commands.ts'
import { useRulings } from '../rulings/store.ts'
import { useCorrections } from '../stores/corrections.ts'
import { useHistory } from '../stores/history.ts'
import { useLibrary } from '../stores/library.ts'
import { useNotices } from '../stores/notices.ts'
import { t } from './strings.ts'

/** Undo and Redo belong to the field being typed in, and otherwise to the history. */
export function useCorrectionCommands(): void {
  const [corrections, history, library, notices] = [useCorrections(), useHistory(), useLibrary(), useNotices()]
  const isTyping = ref(false)
  const FIELDS = 'textarea, input:not([type=radio], [type=checkbox], [type=range])'
  for (const name of ['focusin', 'focusout']) {
    document.addEventListener(name, () => (isTyping.value = document.activeElement?.matches(FIELDS) ?? false))
  }

  for (const [action, edits] of [
    ['undo', history.done],
    ['redo', history.undone],
  ] as const) {
    useCommand(action, {
      run: () => (isTyping.value ? document.execCommand(action) : history[action]()),
      enabled: () => isTyping.value || edits.length > 0,
    })
  }
  useCommand('import-corrections', {
    run: () => corrections.importFile().then((count) => count !== null && notices.say(t.imported(count))),
  })
  useCommand('export-corrections', {
    run: () => ask('corrections:export').then(notices.saved),
    enabled: () => corrections.inForce.length + useRulings().inForce.length > 0,
  })
  watch(() => library.corpora !== null && library.revision, corrections.reload)
}
