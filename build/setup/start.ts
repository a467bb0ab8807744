import { ensureElectron } from './electron.ts'
import { buildApp, isRoot, ROOT, run, say, SetupError } from './programs.ts'
import { hasDisplay } from './system-packages.ts'
import { showSample } from './terminal-sample.ts'

function openWindow(): boolean {
  const { executable, env } = ensureElectron()
  buildApp()
  // Chromium refuses to start as root with its sandbox on. Everyone else keeps it.
  const flags = isRoot() ? ['--no-sandbox'] : []
  return run([executable, ...flags, ROOT, ...process.argv.slice(2)], { env })
}

try {
  if (hasDisplay()) process.exitCode = openWindow() ? 0 : 1
  else showSample()
} catch (error) {
  if (!(error instanceof SetupError)) throw error
  say(error.message)
  process.exitCode = 1
}
