// Electron's security checklist: https://www.electronjs.org/docs/latest/tutorial/security
import { readFile } from 'node:fs/promises'
import { extname, join, sep } from 'node:path'
import { app, protocol, session } from 'electron'

const SCHEME = 'terzina'
export const ORIGIN = `${SCHEME}://window`

const PAGES = join(import.meta.dirname, '..', 'renderer')
const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; " +
  "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
}

/** A page at `file:` could read any file, so ours has a scheme of its own. Must come before the application is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
}

export function lockDown(): void {
  const { defaultSession } = session
  protocol.handle(SCHEME, servePage)
  defaultSession.setPermissionRequestHandler((_contents, _permission, allow) => allow(false))
  defaultSession.setPermissionCheckHandler(() => false)
  // The spelling checker would download its dictionaries.
  defaultSession.setSpellCheckerEnabled(false)
  defaultSession.setSpellCheckerLanguages([])
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) => decide({ cancel: !url.startsWith(`${ORIGIN}/`) }))
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault())
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
  })
}

async function servePage({ url }: Request): Promise<Response> {
  const path = join(PAGES, new URL(url).pathname)
  const type = TYPES[extname(path)]
  const content = type && path.startsWith(PAGES + sep) ? await readFile(path).catch(() => null) : null
  if (!content) return new Response(null, { status: 404 })
  return new Response(content, { headers: { 'Content-Type': type, 'Content-Security-Policy': POLICY } })
}
