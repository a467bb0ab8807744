import { constants, rmSync, type BigIntStats } from 'node:fs'
import { access, open, readlink, realpath, rename, stat, type FileHandle } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import type { Write } from '../../src-shared/analyses/run.ts'
import { message, messageOf, Refusal, type Message } from '../../src-shared/language/message.ts'
import { removeLeftovers, temporaryName } from './leftovers.ts'

export interface ExportOptions {
  /** The files being read. Writing over one of them, by any name, is refused. */
  inputs?: readonly string[]
}

/** The `code` of a refusal to write over a file that is being read. Other codes are the system's. */
export const IS_AN_INPUT = 'IS_AN_INPUT'

/** Its message names the file, the cause and a way forward, and is fit to show as it is. */
export class ExportError extends Refusal {
  readonly code: string | undefined

  constructor(path: string, cause: Message, code?: string) {
    super(message('cannotWrite', { path, cause }))
    this.code = code
  }
}

const CAUSES: Readonly<Record<string, Message>> = {
  ENOSPC: message('diskFull'),
  EDQUOT: message('quotaFull'),
  EFBIG: message('overDiskLimit'),
  EROFS: message('readOnlyDisk'),
  EACCES: message('readOnly'),
  EPERM: message('readOnlyOrBusy'),
  EBUSY: message('busyTarget'),
  ENOENT: message('noFolder'),
  ENOTDIR: message('noFolder'),
  EISDIR: message('folderTarget'),
  ENAMETOOLONG: message('longName'),
}

/** Names of descriptors that are already open. The file behind one is the shell's, and must not be replaced. */
const OPEN_DESCRIPTOR = /^\/(dev\/(stdout|stderr|fd\/\d+)|proc\/[^/]+\/fd\/\d+)$/

/** Once is enough for a folder that gets a thousand copies. */
const swept = new Set<string>()

/**
 * Writes a file whole or not at all: under a temporary name first, which takes the real one only when all is on disk.
 * If `content` throws, the old file stays as it was. A pipe or a device is written directly. `draft` is the name being written, for
 * another process to fill.
 */
export async function writeWhole(
  path: string,
  content: string | Uint8Array | ((write: Write, draft: string) => Promise<void>),
  { inputs = [] }: ExportOptions = {},
): Promise<void> {
  const explained = <T>(step: Promise<T>): Promise<T> =>
    step.catch((error) => Promise.reject(explainWrite(path, error)))

  async function fill(file: FileHandle, draft: string, after: () => Promise<void> = async () => {}): Promise<void> {
    const write: Write = (data) => explained(file.writeFile(data))
    try {
      await (typeof content === 'function' ? content(write, draft) : write(content))
      await explained(after())
    } finally {
      await explained(file.close())
    }
  }

  const existing = await identify(path)
  if (existing?.isDirectory() || /[/\\]$/.test(path)) throw new ExportError(path, CAUSES.EISDIR, 'EISDIR')
  if (existing?.isFile()) await refuseInputs(path, existing, inputs)
  if (existing && (!existing.isFile() || OPEN_DESCRIPTOR.test(resolve(path)))) {
    return fill(await explained(open(path, 'a')), path)
  }

  // Renaming needs only the folder's permission, and would pass over a file that its owner has protected.
  if (existing) await explained(access(path, constants.W_OK))
  const target = await followLink(path)
  const temporary = join(dirname(target), temporaryName())
  if (!swept.has(dirname(target))) await removeLeftovers(dirname(target))
  swept.add(dirname(target))
  const file = await explained(open(temporary, 'wx'))
  const discard = (): void => rmSync(temporary, { force: true })
  process.once('exit', discard)
  try {
    await fill(file, temporary, async () => {
      // Some disks, such as memory sticks, have no permissions to keep.
      if (existing) await file.chmod(Number(existing.mode) & 0o777).catch(() => {})
      await file.sync()
    })
    await explained(rename(temporary, target))
  } catch (error) {
    discard()
    throw error
  } finally {
    process.off('exit', discard)
  }
}

export function explainWrite(path: string, error: NodeJS.ErrnoException): ExportError {
  return new ExportError(path, CAUSES[error.code ?? ''] ?? messageOf(error), error.code)
}

function identify(path: string): Promise<BigIntStats | null> {
  return stat(path, { bigint: true }).catch(() => null)
}

async function refuseInputs(path: string, target: BigIntStats, inputs: readonly string[]): Promise<void> {
  for (const input of inputs) {
    const source = await identify(input)
    if (source?.ino === target.ino && source.dev === target.dev) {
      throw new ExportError(path, message('sourceTarget'), IS_AN_INPUT)
    }
  }
}

/** A link stays a link, even one to a file that does not exist yet. */
function followLink(path: string): Promise<string> {
  return realpath(path)
    .catch(async () => resolve(dirname(path), await readlink(path)))
    .catch(() => path)
}
