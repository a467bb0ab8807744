// ONNX Runtime. Its native build is several times faster, but is not made for every system, and npm installs it only
// on request, since its own install script fetches CUDA. The WebAssembly build runs anywhere.
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import type * as Onnx from 'onnxruntime-web'
import type { Model } from './model-folder.ts'

export const RUNTIMES = ['onnxruntime-node', 'onnxruntime-web'] as const
export type Runtime = (typeof RUNTIMES)[number]

export interface Network {
  session: Onnx.InferenceSession
  Tensor: typeof Onnx.Tensor
}

/** Not imported, since each finds its binaries beside its own file and so cannot be bundled. */
function load(runtime: Runtime): typeof Onnx {
  // Spark's executors run a copy of the bundle, and are told where it came from.
  const { TERZINA_BUNDLE } = process.env
  return createRequire(TERZINA_BUNDLE ? join(TERZINA_BUNDLE, 'main.js') : import.meta.url)(runtime) as typeof Onnx
}

export function fastestRuntime(): Runtime {
  try {
    load('onnxruntime-node')
    return 'onnxruntime-node'
  } catch {
    return 'onnxruntime-web'
  }
}

/** On one thread: the engines decide how many cores are used. */
export async function openNetwork({ network, weights }: Model, runtime: Runtime): Promise<Network> {
  const { InferenceSession, Tensor, env } = load(runtime)
  const options = { logSeverityLevel: 4, intraOpNumThreads: 1, interOpNumThreads: 1 } as const
  if (runtime === 'onnxruntime-node') return { session: await InferenceSession.create(network, options), Tensor }
  env.wasm.numThreads = 1
  const externalData = await Promise.all(
    weights.map(async (path) => ({ path: basename(path), data: await readFile(path) })),
  )
  return {
    session: await InferenceSession.create(await readFile(network), {
      ...options,
      externalData,
      executionProviders: ['wasm'],
    }),
    Tensor,
  }
}
