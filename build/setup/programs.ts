import { spawnSync, type SpawnSyncOptions } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** Something is missing that the user must supply. The message says what, and how. */
export class SetupError extends Error {}

export function say(message: string): void {
  console.error(`Set-up: ${message}`)
}

export function isRoot(): boolean {
  return process.getuid?.() === 0
}

export function isOnPath(program: string): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, program)))
}

/** Runs a program in the checkout, on this terminal, and tells whether it succeeded. */
export function run([program, ...words]: readonly string[], options: SpawnSyncOptions = {}): boolean {
  return spawnSync(program, words, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0
}

/** What a program prints, or null if it fails. */
export function outputOf([program, ...words]: readonly string[]): string | null {
  const { status, stdout } = spawnSync(program, words, { encoding: 'utf8', maxBuffer: 1 << 26 })
  return status === 0 ? stdout : null
}

/** A package's command, run by this same Node and so with no shell, on any system. */
export function packageCommand(name: string, command: string = name): string[] {
  const folder = join(ROOT, 'node_modules', name)
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as { bin: Record<string, string> }
  return [process.execPath, join(folder, bin[command])]
}

export function buildApp(): void {
  if (!run([...packageCommand('electron-vite'), 'build', '--logLevel', 'warn'])) {
    throw new SetupError('the application could not be built. The cause is above.')
  }
}

export function buildCommandLine(): void {
  if (!run([process.execPath, join(ROOT, 'build', 'bundle-cli.ts')])) {
    throw new SetupError('the command line could not be built. The cause is above.')
  }
}
