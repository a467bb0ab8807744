// The Python libraries that our figures are set beside. Nothing else needs them.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

const PYTHON = process.env.TERZINA_PYTHON || 'python3'
const ONE_THREAD = { OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1', MKL_NUM_THREADS: '1' }

export const NO_PEERS = 'install build/peers/requirements.txt, and name that Python in TERZINA_PYTHON'

export function hasModules(...names: string[]): boolean {
  const check = 'import sys, importlib.util as u; sys.exit(not all(map(u.find_spec, sys.argv[1:])))'
  return spawnSync(PYTHON, ['-c', check, ...names]).status === 0
}

/** Runs a script of this folder on one thread, and gives the JSON that it prints. */
export function python<Answer>(script: string, ...words: string[]): Answer {
  const { status, stdout, stderr } = spawnSync(PYTHON, [join(import.meta.dirname, script), ...words], {
    env: { ...process.env, ...ONE_THREAD },
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  })
  if (status !== 0) throw new Error(`${script} failed: ${stderr}`)
  return JSON.parse(stdout)
}
