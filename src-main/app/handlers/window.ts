import { clipboard, nativeTheme } from 'electron'
import type { windowMessages } from '../../../src-shared/contract/window.ts'
import { buildMenu, showCommands } from '../menu.ts'
import { spoken } from '../words.ts'
import type { Handlers } from './handlers.ts'

export const windowHandlers: Handlers<typeof windowMessages> = {
  'activity:list': (_, { activities }) => activities.list(),
  'activity:cancel': ({ id }, { activities }) => activities.cancel(id),
  'clipboard:write': ({ text }) => clipboard.writeText(text),
  'window:appearance'({ theme, language }, services) {
    nativeTheme.themeSource = theme
    if (language === spoken.language) return
    spoken.language = language
    buildMenu(services)
  },
  'window:menu': (state) => showCommands(state),
}
