// How verse and early printings write a word of today. The rules work on keys, where ` follows a final accent.
import type { Part } from './analysis.ts'

export interface OldEnding {
  old: string
  modern: readonly string[]
  /** What the modern form must be, as `POS inflection`. */
  only: RegExp
  /** As written, and today. */
  example: readonly [string, string]
}

const ending = (old: string, modern: string, only: RegExp, example: string): OldEnding => ({
  old,
  modern: modern.split(' '),
  only,
  example: example.split(' ') as [string, string],
})

const [PRESENT, IMPERFECT, PAST, FUTURE] = [/ present/, / imperfect/, / past /, / future/]
const [CONDITIONAL, SUBJUNCTIVE, PAST_SUBJUNCTIVE] = [/ conditional/, / subjunctive/, / past-subjunctive/]
const NOMINAL = /^(NOUN|ADJ)/

export const OLD_ENDINGS: readonly OldEnding[] = [
  ending('ea', 'eva', IMPERFECT, 'dicea diceva'),
  ending('eano', 'evano', IMPERFECT, 'diceano dicevano'),
  ending('ei', 'evi', IMPERFECT, 'solei solevi'),
  ending('ia', 'iva eva', IMPERFECT, 'sentia sentiva'),
  ending('ie', 'iva eva', IMPERFECT, 'venie veniva'),
  ending('iano', 'ivano evano', IMPERFECT, 'sentiano sentivano'),
  ending('ieno', 'ivano evano', IMPERFECT, 'movieno muovevano'),
  ending('avamo', 'evamo', IMPERFECT, 'sapavamo sapevamo'),
  ending('vono', 'vano', IMPERFECT, 'andavono andavano'),
  ending('ria', 'rebbe', CONDITIONAL, 'staria starebbe'),
  ending('rie', 'rebbe', CONDITIONAL, 'starie starebbe'),
  ending('riano', 'rebbero', CONDITIONAL, 'stariano starebbero'),
  ending('rieno', 'rebbero', CONDITIONAL, 'starieno starebbero'),
  ending('rebbono', 'rebbero', CONDITIONAL, 'starebbono starebbero'),
  ending('aro', 'arono', PAST, 'gridaro gridarono'),
  ending('iro', 'irono', PAST, 'saliro salirono'),
  ending('ero', 'erono ettero', PAST, 'potero poterono'),
  ending('rno', 'rono', PAST, 'gridarno gridarono'),
  ending('orno', 'arono', PAST, 'gridorno gridarono'),
  ending('orono', 'arono', PAST, 'gridorono gridarono'),
  ending('onno', 'arono', PAST, 'terminonno terminarono'),
  ending('ono', 'ero', / past/, 'dissono dissero'),
  ending('eno', 'ero', / past/, 'disseno dissero'),
  ending('ssino', 'ssero', PAST_SUBJUNCTIVE, 'avessino avessero'),
  ending('io', 'i`', PAST, 'uscio uscì'),
  ending('ie', 'i`', PAST, 'uscie uscì'),
  ending('eo', 'e` ette', PAST, 'poteo poté'),
  ending('e`', 'ette', PAST, 'credé credette'),
  ending('ette', 'e` i`', PAST, 'seguette seguì'),
  ending('oe', 'o`', / (past|future) /, 'andoe andò'),
  ending('ae', 'a`', FUTURE, 'andrae andrà'),
  ending('raggio', 'ro`', FUTURE, 'diraggio dirò'),
  ending('emo', 'iamo', PRESENT, 'vedemo vediamo'),
  ending('imo', 'iamo', PRESENT, 'sentimo sentiamo'),
  ending('eno', 'ono', PRESENT, 'diceno dicono'),
  ending('e', 'i', / (present 2s|subjunctive)/, 'pense pensi'),
  ending('i', 'a', SUBJUNCTIVE, 'vadi vada'),
  ending('ino', 'ano', SUBJUNCTIVE, 'vadino vadano'),
  ending('ade', 'a`', NOMINAL, 'cittade città'),
  ending('ate', 'a`', NOMINAL, 'pietate pietà'),
  ending('adi', 'a`', NOMINAL, 'cittadi città'),
  ending('tati', 'ta`', NOMINAL, 'potestati potestà'),
  ending('ude', 'u`', NOMINAL, 'servitude servitù'),
  ending('ute', 'u`', NOMINAL, 'virtute virtù'),
  ending('udi', 'u`', NOMINAL, 'virtudi virtù'),
  ending('uti', 'u`', NOMINAL, 'virtuti virtù'),
  ending('ii', 'i', NOMINAL, 'vizii vizi'),
  ending('ei', 'elli', NOMINAL, 'capei capelli'),
  ending('egli', 'elli', NOMINAL, 'capegli capelli'),
  ending('ai', 'ali', NOMINAL, 'animai animali'),
  ending('uoi', 'uoli', NOMINAL, 'figliuoi figliuoli'),
  ending('iero', 'iere', NOMINAL, 'cavaliero cavaliere'),
  ending('iere', 'iero', NOMINAL, 'pensiere pensiero'),
  ending('aro', 'aio', NOMINAL, 'marinaro marinaio'),
  ending('emente', 'mente', /^ADV/, 'umilemente umilmente'),
]

/** What a word may lose after its last consonant, by its last letters: `cammin`, `augel`, `saran`, `condur`. */
export const APOCOPES: Readonly<Record<string, readonly string[]>> = {
  l: ['e', 'o', 'i', 'lo', 'li'],
  r: ['e', 'o', 'i', 'a', 're'],
  n: ['e', 'o', 'i', 'no'],
  m: ['o', 'e'],
}

export interface Respelling {
  /** The letters that it can begin at. */
  at: string
  old: RegExp
  modern: string
  /** A matter of spelling alone costs 1, a regular change of sound 2, and a looser one 3. */
  cost: number
  example: readonly [string, string]
}

const respell = (at: string, old: RegExp, modern: string, cost: number, example: string): Respelling => ({
  at,
  old: new RegExp(old.source, 'y'),
  modern,
  cost,
  example: example.split(' ') as [string, string],
})

export const RESPELLINGS: readonly Respelling[] = [
  respell('h', /(?<![cg])h|h(?![ei{])/, '', 1, 'honore onore'),
  respell('p', /ph/, 'f', 1, 'triompho trionfo'),
  respell('m', /m(?=ph|f)/, 'n', 1, 'nimpha ninfa'),
  respell('n', /n(?=[bp])/, 'm', 1, 'tenpo tempo'),
  respell('y', /y/, 'i', 1, 'abysso abisso'),
  respell('j', /j/, 'i', 1, 'gioja gioia'),
  respell('k', /k(?![ei])/, 'c', 1, 'kanto canto'),
  respell('k', /k(?=[ei])/, 'ch', 1, 'ke che'),
  respell('u', /(?<![qg])u(?=[aeiour])/, 'v', 1, 'hauere avere'),
  respell('v', /v(?![aeiour])|(?<=[qg])v/, 'u', 1, 'vno uno'),
  respell('tcp', /[cpt]?t(?=i[aeiou])/, 'z', 1, 'gratia grazia'),
  respell('tz', /(?<=[nr])[tz]i(?=[ae])/, 'z', 1, 'scientia scienza'),
  respell('cpb', /[cpb](?=t)/, 't', 1, 'nocte notte'),
  respell('c', /(?<=n)c(?=t)/, '', 1, 'sancto santo'),
  respell('x', /x/, 's', 1, 'extremo estremo'),
  respell('x', /x(?=[aeiou])/, 'ss', 1, 'saxo sasso'),
  respell('x', /x(?=c)/, 'c', 1, 'excelso eccelso'),
  respell('db', /[db](?=v)/, 'v', 1, 'adverso avverso'),
  respell('d', /d(?=m)/, 'm', 1, 'admirare ammirare'),
  respell('b', /b(?=s)/, 's', 1, 'absente assente'),
  respell('bn', /[bn](?=s[ctp])/, '', 1, 'obscuro oscuro'),
  respell('m', /m(?=n)/, 'n', 1, 'damno danno'),
  respell('n', /n(?=gn)/, '', 1, 'dengno degno'),
  respell('l', /l(?=gl)/, '', 1, 'volglio voglio'),
  respell('i', /(?<=[cg]|gn)i(?=e)|(?<=gn)i(?=[ao])/, '', 1, 'leggiero leggero'),
  respell('bcdfglmnprstvz', /^([^aeiou])\1/, '$1', 1, 'ccasa casa'),
  respell('q', /(?<=[aio])q/, 'cq', 1, 'aqua acqua'),
  respell('o', /(?<![aeiou])o(?=[cdlmnrtv][aeiou]|[lnr]$)/, 'uo', 2, 'novo nuovo'),
  respell('u', /(?<![q])uo/, 'o', 2, 'pruova prova'),
  respell('e', /(?<=[dflmnpstv])e(?=[cdlnprtv][aeiour]|[lnr]$)/, 'ie', 2, 'tepido tiepido'),
  respell('i', /(?<=[rn])ie(?=[^aeiou])/, 'e', 2, 'priego prego'),
  respell('i', /^i(?=s[bcdfgmnpqtv]|gn)/, '', 2, 'iscuola scuola'),
  respell('g', /(?<=[aeiou])gn(?=[aeio])/, 'ng', 2, 'piagne piange'),
  respell('a', /(?<=..)ar(?=[aeo]`|ai$|e[ibmst]|ann|ia)/, 'er', 2, 'amarò amerò'),
  respell('e', /(?<=[vdtp])e(?=r(?:[aeo]`|ai$|e[ibmst]|ann|i[ae]))/, '', 2, 'averà avrà'),
  respell('r', /(?<=[^aeiour])r(?=[aeo]`|ai$|e[ibmst]|ann|i[ae])/, 'er', 2, 'rompria romperebbe'),
  respell('bcdfglmnprstvz', /(?<=[aeiou])([^aeiou])\1/, '$1', 2, 'essempio esempio'),
  respell('bcdfglmnprstvz', /(?<=[aeiou])([^aeiou])(?=[aeiourl])/, '$1$1', 2, 'imagine immagine'),
  respell('i', /(?<=^[drn])i/, 'e', 2, 'diserto deserto'),
  respell('e', /(?<=^[dr])e/, 'i', 2, 'resplende risplende'),
  respell('e', /(?<![aeiou])e(?=[^aeiou]+[aeiou])/, 'i', 3, 'segnore signore'),
  respell('i', /(?<![aeiou])i(?=[^aeiou]+[aeiou])/, 'e', 3, 'gittare gettare'),
  respell('o', /(?<![aeiou])o(?=[^aeiou]+[aeiou])/, 'u', 3, 'romore rumore'),
  respell('u', /(?<![aeiouq])u(?=[^aeiou]+[aeiou])/, 'o', 3, 'periculo pericolo'),
  respell('a', /(?<=..)a(?=r[aeiou])|(?<=^.)a(?=r[aeiou]..)/, 'e', 3, 'maraviglia meraviglia'),
  respell('c', /(?<=[aeiou])c(?=[aour])/, 'g', 3, 'secreto segreto'),
  respell('g', /(?<=[aeiou])g(?=[aour])/, 'c', 3, 'lagrima lacrima'),
  respell('t', /(?<=[aeiou])t(?=[aeiour])/, 'd', 3, 'patre padre'),
  respell('d', /(?<=[aeiou])d(?=[ro])/, 't', 3, 'imperadore imperatore'),
  respell('v', /(?<=[aeiou])v(?=r|er)/, 'p', 3, 'covrire coprire'),
  respell('z', /z(?=i[oa]?$)/, 'c', 3, 'uffizio ufficio'),
  respell('c', /c(?=i[oa]?$)/, 'z', 3, 'inicio inizio'),
  respell('s', /^s(?=[ctp])/, 'es', 3, 'stremo estremo'),
]

const pronoun = (normal: string): Part => ({ normal, lemma: normal, pos: 'PRON', inflection: '' })

/** The pronouns that can be joined to a verb, as written, with what they hold. */
export const ENCLITICS: ReadonlyMap<string, readonly Part[]> = new Map([
  ...'mi ti si ci vi ne lo la li le gli'.split(' ').map((one): [string, Part[]] => [one, [pronoun(one)]]),
  ...'me te se ce ve'.split(' ').map((old): [string, Part[]] => [old, [pronoun(`${old[0]}i`)]]),
  ['l', [pronoun('lo')]],
  ...['me', 'te', 'se', 'ce', 've', 'glie'].flatMap((first) =>
    ['lo', 'la', 'li', 'le', 'ne', 'l', 'n'].map((second): [string, Part[]] => [
      first + second,
      [pronoun(first === 'glie' ? 'gli' : `${first[0]}i`), pronoun({ l: 'lo', n: 'ne' }[second] ?? second)],
    ]),
  ),
  ...['mi', 'ti', 'ci', 'vi', 'gli', 'le'].map((first): [string, Part[]] => [
    `${first}si`,
    [pronoun(first), pronoun('si')],
  ]),
])
