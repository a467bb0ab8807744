import { basename, dirname } from 'node:path'
import { isUtf8 } from 'node:buffer'
import { realpath } from 'node:fs/promises'

// A name on Linux is bytes, and old archives unpack to names that are not UTF-8. Such a byte travels in a path as a
// lone surrogate, U+DC80 to U+DCFF, so that the path stays a string and still opens the file.
const ESCAPED_BYTE = /([\udc80-\udcff])/gu

export function nameFromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8')
  return String.fromCharCode(...Array.from(bytes, (byte) => (byte < 0x80 ? byte : 0xdc00 + byte)))
}

/** The form of a path that `node:fs` needs. */
export function systemPath(path: string): string | Buffer {
  const pieces = path.split(ESCAPED_BYTE)
  if (pieces.length === 1) return path
  return Buffer.concat(pieces.map((piece, n) => (n % 2 ? Buffer.of(piece.charCodeAt(0) & 0xff) : Buffer.from(piece))))
}

/** A name fit to show: its stray bytes are taken as Latin-1. */
export function displayName(name: string): string {
  return name.replace(ESCAPED_BYTE, (byte) => String.fromCharCode(byte.charCodeAt(0) & 0xff))
}

export async function realPathOf(path: string): Promise<string> {
  return nameFromBytes(await realpath(systemPath(path), { encoding: 'buffer' }))
}

/** The name of the folder that holds a file. */
export function folderOf(path: string): string | null {
  return displayName(basename(dirname(path))) || null
}

export function titleOfFile(name: string): string {
  return name.replace(/(?<=[^/])\.\w+$/, '').replaceAll('_', ' ')
}
