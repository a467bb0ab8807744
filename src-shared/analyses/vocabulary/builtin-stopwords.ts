import * as lists from 'stopword'

const BORROWED: Readonly<Record<string, readonly string[]>> = {
  bg: lists.bul,
  ca: lists.cat,
  cs: lists.ces,
  da: lists.dan,
  de: lists.deu,
  el: lists.ell,
  en: lists.eng,
  es: lists.spa,
  fi: lists.fin,
  fr: lists.fra,
  hr: lists.hrv,
  hu: lists.hun,
  it: lists.ita,
  la: lists.lat,
  nl: lists.nld,
  no: lists.nob,
  pl: lists.pol,
  pt: lists.por,
  ro: lists.ron,
  ru: lists.rus,
  sk: lists.slk,
  sl: lists.slv,
  sv: lists.swe,
  tr: lists.tur,
  uk: lists.ukr,
}

/** Function words that those lists lack: above all the elided, truncated and old forms that verse is full of. */
const ADDED: Readonly<Record<string, string>> = {
  it:
    'd m n s t v ch gl gliel glie quest quell quel quei que quegli quelle tal tali qual quali quai quant tant tanto ' +
    'tanta tanti tante tutta tutte tutt ogni ogne ciascun ciascuno ciascuna alcun alcuno alcuna alcuni alcune altro ' +
    'altra altri altre altr altrui egli ella elli ello elle ei el esso essa essi esse esto esta me te sé sè ce ve ' +
    'meco teco seco lor ciò colui colei coloro costui costei costor costoro nostr vostr de ne co pel fra senza sanza ' +
    'senz sanz sopra sovra sotto dopo fin fino sin et od né nè ché chè perchè perch poiché poichè però anch ' +
    'ancor ancora pur pure già mai poi or ora allor allora quando quand mentre com così sì onde ond ove ov qui qua ' +
    'là lì ivi quivi quindi dunque no essere esser son fur fia foss er stato stata stati avere aver han avea ' +
    'avean avevan eran sarìa saria',
  en:
    'she hers its not no nor so yet when why whom whose shall will may does done having am upon without against ' +
    "down again once thus thou thee thy thine ye hath doth don't didn't it's i'm",
  fr: 'si dont donc ni car comme tout tous toute toutes elles',
  la: 'is ea id eius ille illa illud ego tu nos vos se esse quis quid enim nam iam tam sub pro inter',
}

/** By ISO 639-1 code. Null for a language that has none. */
export function builtinStopwords(code: string): string[] | null {
  if (!Object.hasOwn(BORROWED, code)) return null
  return [...new Set([...BORROWED[code], ...(ADDED[code]?.split(' ') ?? [])])].sort()
}
