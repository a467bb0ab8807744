import { fstatSync, writeFileSync } from 'node:fs'
import { type Write } from '../../src-shared/analyses/run.ts'
import { explainWrite, writeWhole } from '../export/whole-file.ts'
import { exitOnSignals } from './exit.ts'

const STANDARD_OUTPUT = 1

export function isStandardOutput(path: string | undefined): path is undefined | '-' | '/dev/stdout' {
  return path === undefined || path === '-' || path === '/dev/stdout'
}

/** Runs `produce` with a `write` that resolves when the reader has taken the data, and rejects with `ExportError`. */
export function withOutput(
  path: string | undefined,
  inputs: readonly string[],
  produce: (write: Write) => Promise<void>,
): Promise<void> {
  if (isStandardOutput(path)) return produce(standardOutput())
  exitOnSignals()
  return writeWhole(path, produce, { inputs })
}

function standardOutput(): Write {
  // Node's stream for a file lets a short write pass, as on a disk that has just filled.
  const write: Write = fstatSync(STANDARD_OUTPUT).isFile()
    ? async (data) => writeFileSync(STANDARD_OUTPUT, data)
    : (data) => new Promise((done, fail) => process.stdout.write(data, (error) => (error ? fail(error) : done())))
  return (data) => write(data).catch((error) => Promise.reject(explainWrite('standard output', error)))
}
