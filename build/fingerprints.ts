// `node build/fingerprints.ts` records a checksum of each model in resources/. Training does so by itself.
import { createHash } from 'node:crypto'
import { globSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const RESOURCES = join(import.meta.dirname, '..', 'resources')
/** A measurement of a model changes no result. */
const NO_MODELS = ['verse/stress-error.json']

/** From each model's path to the start of the SHA-256 of its data, however the file's lines end. */
export function modelFingerprints(): Record<string, string> {
  const paths = globSync('*/*.json', { cwd: RESOURCES }).map((path) => path.replaceAll('\\', '/'))
  const models = paths.filter((path) => !NO_MODELS.includes(path)).sort()
  return Object.fromEntries(
    models.map((path) => {
      const data = readFileSync(join(RESOURCES, path), 'utf8').replaceAll('\r', '')
      return [path, createHash('sha256').update(data).digest('hex').slice(0, 8)]
    }),
  )
}

function recordFingerprints(): void {
  writeFileSync(join(RESOURCES, 'fingerprints.json'), `${JSON.stringify(modelFingerprints(), null, 2)}\n`)
}

/** `path` is inside resources/. */
export function saveModel<File extends object>(path: string, model: File): File {
  const json = JSON.stringify(model)
  writeFileSync(join(RESOURCES, path), `${json}\n`)
  recordFingerprints()
  console.log(`Wrote resources/${path}, ${Math.round(json.length / 1024)} KB.`)
  return model
}

if (import.meta.main) recordFingerprints()
