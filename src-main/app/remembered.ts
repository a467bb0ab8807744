import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { app } from 'electron'
import type { z } from 'zod'

export interface Remembered<Value> {
  /** Null at the first start, and when the file is damaged. */
  read(): Value | null
  write(value: Value): void
}

/** A small file beside the library, for a convenience that Terzina can do without. So nothing here throws. */
export function remembered<Value>(name: string, schema: z.ZodType<Value>): Remembered<Value> {
  const path = (): string => join(app.getPath('userData'), `${name}.json`)
  return {
    read() {
      try {
        return schema.parse(JSON.parse(readFileSync(path(), 'utf8')))
      } catch {
        return null
      }
    },
    write(value) {
      try {
        writeFileSync(path(), JSON.stringify(value))
      } catch {
        // The disk is full or read-only, which the library reports.
      }
    },
  }
}
