// Pairs of lemmas that many poets put together: `begli occhi`, `caldi sospiri`.
import { KeyTable } from './seeds.ts'

/** What `build/formulas` counts in the tradition. */
export interface FormulasFile {
  credit: string
  /** In base 64, five bytes for each: its `pairKey`, low byte first, and its association in steps. */
  pairs: string
}

export const ASSOCIATION_STEP = 1 / 8

/** Gives the binary logarithm of how much more often than by chance a pair is met; 0 for one that is no formula. */
export type Association = (pair: number) => number

export function readFormulas({ pairs }: FormulasFile): Association {
  const bytes = new DataView(Uint8Array.from(atob(pairs), (byte) => byte.charCodeAt(0)).buffer)
  const table = new KeyTable()
  for (let at = 0; at < bytes.byteLength; at += 5) table.add(bytes.getInt32(at, true))
  return (pair) => {
    const number = table.find(pair)
    return number < 0 ? 0 : bytes.getUint8(5 * number + 4) * ASSOCIATION_STEP
  }
}

let shipped: Association | undefined

export async function shippedFormulas(): Promise<Association> {
  const file = await import('../../../resources/words/formulas.json', { with: { type: 'json' } })
  return (shipped ??= readFormulas(file.default))
}
