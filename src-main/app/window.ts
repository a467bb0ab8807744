import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { app, BrowserWindow, nativeTheme, screen } from 'electron'
import { z } from 'zod'
import { ORIGIN } from './security.ts'

const frame = z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int(), maximized: z.boolean() })

const framePath = (): string => join(app.getPath('userData'), 'window.json')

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
  window.on('close', () => keepFrame(window))
  void window.loadURL(`${ORIGIN}/index.html`)
  return window
}

/** Null at the first start, and when the screen that the window was on is gone. */
function lastFrame(): z.infer<typeof frame> | null {
  try {
    const last = frame.parse(JSON.parse(readFileSync(framePath(), 'utf8')))
    const { x, y, width, height } = screen.getDisplayMatching(last).workArea
    return last.x < x + width && last.x + last.width > x && last.y < y + height && last.y >= y - 50 ? last : null
  } catch {
    return null
  }
}

function keepFrame(window: BrowserWindow): void {
  try {
    writeFileSync(framePath(), JSON.stringify({ ...window.getNormalBounds(), maximized: window.isMaximized() }))
  } catch {
    // The window then opens at its usual size.
  }
}
