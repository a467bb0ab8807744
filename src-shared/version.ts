import fingerprints from '../resources/fingerprints.json' with { type: 'json' }

/** Raised whenever a change to the engine can change a result, so that stored results are worked out again. */
export const ENGINE_VERSION: number = 3

/** One checksum for several, each of eight hexadecimal digits. */
export function fingerprintOf(checksums: Readonly<Record<string, string>>): string {
  const all = Object.values(checksums).reduce((sum, checksum) => sum ^ parseInt(checksum, 16), 0)
  return (all >>> 0).toString(16).padStart(8, '0')
}

/** Changes with any model that ships. Stored results and notes of method carry it. */
export const MODELS_FINGERPRINT: string = fingerprintOf(fingerprints)
