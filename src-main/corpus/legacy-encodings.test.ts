import iconv from 'iconv-lite'
import { expect, it } from 'vitest'
import { declaredEncoding, decodeText } from './encoding.ts'

it.each([
  ['latin-9', 'Così cantò: «Regina cœli», e tacque'],
  ['latin-9', 'Œdipo è là, e più non vede'],
  ['latin-9', 'Il libro è già a 12 €'],
  ['latin-1', 'Già un´ora e ½, più 1¼'],
  ['latin-1', 'Però l´amore è più d´un´ombra'],
  ['windows-1252', 'Così l’inno: “Regina cœli”'],
])('tells %s in "%s"', async (encoding, text) => {
  expect(await decodeText(iconv.encode(text, encoding))).toMatchObject({ text, encoding })
})

it('follows markup that declares ISO-8859-15', async () => {
  const bytes = iconv.encode('<meta charset="ISO-8859-15"><p>Œnone è qui', 'latin-9')
  const decoded = await decodeText(bytes, undefined, declaredEncoding(bytes))
  expect(decoded).toMatchObject({ text: expect.stringContaining('Œnone'), warning: null })
})
