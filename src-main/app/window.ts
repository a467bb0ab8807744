import { join } from 'node:path'
import { BrowserWindow, nativeTheme, screen } from 'electron'
import { z } from 'zod'
import { remembered } from './remembered.ts'
import { ORIGIN } from './security.ts'

const frame = z.object({ x: z.int32(), y: z.int32(), width: z.int32(), height: z.int32(), maximized: z.boolean() })

const frames = remembered('window', frame)

export function openWindow(): BrowserWindow {
  const { maximized, ...bounds } = lastFrame() ?? { width: 1320, height: 860, maximized: false }
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 720,
    minHeight: 480,
    show: false,
    title: 'Terzina',
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1d1b18' : '#fbf8f1',
    webPreferences: {
      preload: join(import.meta.dirname, '..', 'preload', 'index.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  window.once('ready-to-show', () => {
    if (maximized) window.maximize()
    window.show()
  })
  window.on('close', () => frames.write({ ...window.getNormalBounds(), maximized: window.isMaximized() }))
  void window.loadURL(`${ORIGIN}/index.html`)
  return window
}

/** Null at the first start, and when the screen that the window was on is gone. */
function lastFrame(): z.infer<typeof frame> | null {
  const last = frames.read()
  if (last === null) return null
  const { x, y, width, height } = screen.getDisplayMatching(last).workArea
  return last.x < x + width && last.x + last.width > x && last.y < y + height && last.y >= y - 50 ? last : null
}
