/** By ISO 639-1 code: the English name, then whatever else a folder or a list may be called. */
const NAMES: Readonly<Record<string, string>> = {
  bg: 'bulgarian bulgaro bul български',
  ca: 'catalan catalano català',
  cs: 'czech ceco ces čeština',
  da: 'danish danese dansk',
  de: 'german tedesco deutsch deu ger',
  el: 'greek greco ell ελληνικά',
  en: 'english inglese eng',
  es: 'spanish spagnolo español spa',
  fi: 'finnish finlandese suomi',
  fr: 'french francese français fra fre',
  hr: 'croatian croato hrvatski hrv',
  hu: 'hungarian ungherese magyar hun',
  it: 'italian italiano ita',
  la: 'latin latino lat',
  nl: 'dutch olandese nederlands nld dut',
  no: 'norwegian norvegese norsk nb nob',
  pl: 'polish polacco polski pol',
  pt: 'portuguese portoghese português por',
  ro: 'romanian rumeno română ron',
  ru: 'russian russo rus русский',
  sk: 'slovak slovacco slovenčina slk',
  sl: 'slovenian sloveno slovenščina slv',
  sv: 'swedish svedese svenska swe',
  tr: 'turkish turco türkçe tur',
  uk: 'ukrainian ucraino ua ukr українська',
}

const CODES = new Map(
  Object.entries(NAMES).flatMap(([code, names]) => [code, ...names.split(' ')].map((name) => [name, code] as const)),
)

/** `italian`, `Italiano`, `ita`, `it` and `it_IT` all give `it`. Null for a name that is not known as a language's. */
export function languageCode(name: string): string | null {
  const plain = name.trim().normalize().toLowerCase()
  return CODES.get(plain) ?? CODES.get(/^([a-z]{2})[-_][a-z]{2}$/.exec(plain)?.[1] ?? '') ?? null
}

/** What a stopword list is filed under: the language's code, or else the name itself. */
export function languageKey(name: string): string {
  return languageCode(name) ?? name.trim().normalize().toLowerCase()
}

/** A folder that is named for a language outweighs the guess from the text. A text too short to tell is Italian. */
export function languageOf(detected: string | null, label: string | null): string {
  return languageCode(label ?? '') ?? detected ?? 'it'
}
