import { app, Menu, type MenuItemConstructorOptions as Item } from 'electron'
import { COMMANDS } from '../../src-shared/contract/commands.ts'
import { inLanguage } from '../../src-shared/language/catalogue.ts'
import type { Services } from './services.ts'
import { catalogue, spoken } from './strings.ts'

const t = catalogue({
  file: ['&File', '&File'],
  edit: ['&Edit', '&Modifica'],
  view: ['&View', '&Visualizza'],
  go: ['&Go', 'V&ai'],
  help: ['&Help', 'A&iuto'],
  window: ['Window', 'Finestra'],
  close: ['Close Window', 'Chiudi la finestra'],
  minimize: ['Minimise', 'Contrai'],
  zoom: ['Zoom', 'Ridimensiona'],
  quit: ['Quit', 'Esci'],
  cut: ['Cut', 'Taglia'],
  copy: ['Copy', 'Copia'],
  paste: ['Paste', 'Incolla'],
  selectAll: ['Select All', 'Seleziona tutto'],
  zoomIn: ['Zoom In', 'Ingrandisci'],
  zoomOut: ['Zoom Out', 'Riduci'],
  resetZoom: ['Actual Size', 'Dimensioni reali'],
  togglefullscreen: ['Full Screen', 'Schermo intero'],
  about: ['About Terzina', 'Informazioni su Terzina'],
})

/** Electron's own items. They come first in their group. */
const ROLES = {
  'edit/clipboard': ['cut', 'copy', 'paste', 'selectAll'],
  'view/zoom': ['zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen'],
  'help/about': ['about'],
} as const

/** macOS has Quit in the application's own menu, and its keys for the window work only through these items. */
const MAC_ROLES = { 'file/close': ['close'], 'window/size': ['minimize', 'zoom'] } as const
const OTHER_ROLES = { 'file/quit': ['quit'] } as const

let state = { enabled: [] as string[], checked: [] as string[] }

export function buildMenu({ tell }: Services): void {
  const isMac = process.platform === 'darwin'
  const groups = new Map<string, Item[]>()
  const group = (place: string): Item[] => groups.get(place) ?? groups.set(place, []).get(place)!
  for (const { id, label, place, keys, macKeys, ticked } of COMMANDS) {
    const click = (): void => {
      // A click turns the tick over, but only the window knows whether it should be.
      showCommands(state)
      tell('command', id)
    }
    const type = ticked ? 'checkbox' : 'normal'
    const accelerator = (isMac && macKeys) || keys
    group(place).push({ id, label: inLanguage(label, spoken.language), accelerator, type, click })
  }
  for (const [place, roles] of [
    ...Object.entries(ROLES),
    ...(isMac ? Object.entries(MAC_ROLES) : Object.entries(OTHER_ROLES)),
  ]) {
    group(place).unshift(...roles.map((role) => ({ role, label: t[role] })))
  }
  const menus = (['file', 'edit', 'view', 'go', ...(isMac ? (['window'] as const) : []), 'help'] as const).map(
    (name): Item => {
      const own = [...groups].filter(([place]) => place.startsWith(`${name}/`))
      return { label: t[name], submenu: own.flatMap(([, items]): Item[] => [{ type: 'separator' }, ...items]).slice(1) }
    },
  )
  app.setAboutPanelOptions({
    applicationName: 'Terzina',
    applicationVersion: app.getVersion(),
    copyright: 'GPL-3.0-or-later',
  })
  const system: Item[] = isMac ? [{ role: 'appMenu' }] : []
  Menu.setApplicationMenu(Menu.buildFromTemplate([...system, ...menus]))
  showCommands(state)
}

export function showCommands(latest: typeof state): void {
  state = latest
  const menu = Menu.getApplicationMenu()
  for (const { id, ticked } of COMMANDS) {
    const item = menu?.getMenuItemById(id)
    if (item) item.enabled = state.enabled.includes(id)
    if (item && ticked) item.checked = state.checked.includes(id)
  }
}
