import { clipboard, nativeTheme } from 'electron'
import type { windowMessages } from '../../../src-shared/contract/window.ts'
import { buildMenu, showCommands } from '../menu.ts'
import { catalogue, spoken } from '../strings.ts'
import type { Handlers } from './handlers.ts'

const t = catalogue({
  notPrinted: [
    (cause: string) => `Nothing was printed (${cause}). You can save it as a PDF instead.`,
    (cause: string) => `La stampa non è riuscita (${cause}). Puoi salvare in PDF.`,
  ],
})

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
  'window:print': (_, { window }) =>
    new Promise<void>((resolve, reject) => {
      window.webContents.print({ printBackground: true }, (isPrinted, cause) => {
        if (isPrinted || /cancel/i.test(cause)) resolve()
        else reject(new Error(t.notPrinted(cause)))
      })
    }),
  'window:menu': (state) => showCommands(state),
}
