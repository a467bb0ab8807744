import { Refusal } from '../../../src-shared/language/message.ts'
import { Flow } from '../markup/flow.ts'
import { walkXml } from '../markup/walk.ts'
import type { Content, ReadOptions } from '../reading.ts'
import { Archive } from './archive.ts'
import { eachElement, readMetadata } from './metadata.ts'
import { bodyReader } from './odt-body.ts'
import { styleReader } from './odt-styles.ts'
import { Styles } from './styles.ts'

export async function readOdt(bytes: Uint8Array, { kind }: ReadOptions = {}): Promise<Content> {
  const archive = new Archive(bytes)
  if ((await archive.text('META-INF/manifest.xml'))?.includes('encryption-data')) {
    throw new Refusal('password')
  }
  const styles = new Styles()
  const readStyle = styleReader(styles)
  eachElement(await archive.text('styles.xml'), readStyle)
  const content = await archive.required('content.xml')
  const flow = new Flow()
  const warnings = walkXml(content, bodyReader(flow, styles, readStyle))
  const document = flow.finish(kind)
  return { document, ...readMetadata(await archive.text('meta.xml')), warnings: [...warnings, ...flow.warnings] }
}
