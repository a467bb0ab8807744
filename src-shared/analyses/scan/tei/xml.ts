export type Attributes = Readonly<Record<string, string | number | null | undefined>>

// eslint-disable-next-line no-control-regex -- XML 1.0 cannot hold these, even as references.
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Surrogate}]/gu
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

const reference = (sign: string): string => ENTITIES[sign] ?? `&#${sign.charCodeAt(0)};`

/** A character that XML cannot hold becomes U+FFFD. */
export function legalXml(text: string): string {
  return text.replace(FORBIDDEN, '\ufffd')
}

export function xmlText(text: string): string {
  return legalXml(text).replace(/[&<>\r]/g, reference)
}

/** Attributes with no value are left out. */
export function startTag(name: string, attributes: Attributes = {}): string {
  let tag = `<${name}`
  for (const key in attributes) {
    const value = attributes[key] ?? null
    if (value !== null) tag += ` ${key}="${xmlText(String(value)).replace(/["\t\n]/g, reference)}"`
  }
  return `${tag}>`
}

/** `content` is XML already. */
export function element(name: string, attributes: Attributes, content: string): string {
  return `${startTag(name, attributes)}${content}</${name}>`
}

export function emptyElement(name: string, attributes: Attributes = {}): string {
  return `${startTag(name, attributes).slice(0, -1)}/>`
}
