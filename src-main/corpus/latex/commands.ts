// What LaTeX and its packages for verse (verse, memoir, poemscol, reledmac, poetry, songs, dramatist) do to a text.
import type { Role } from '../markup/marked-paragraph.ts'

function table<Value>(rows: readonly (readonly [Value, string])[]): ReadonlyMap<string, Value> {
  return new Map(rows.flatMap(([value, names]) => names.split(/\s+/).map((name) => [name, value] as const)))
}

/**
 * A letter for each argument: `t` text, `h` a heading, `n` a note, `s` a speaker, `d` a stage direction, `v` a verse's
 * number, `r` raised, `x` left out, and `o` optional ones, left out.
 */
export const ARGUMENTS = table([
  [
    'oh',
    `part chapter section subsection subsubsection paragraph book addchap addsec poemtitle PoemTitle poemsubtitle
     poemtitlenocontents poemtitleitalic poemsectiontitle poemsubsectiontitle sequencetitle sequencesectiontitle
     sequencefirstsectiontitle volumetitle wholebooktitle eledchapter eledsection eledsubsection titlepoem act scene`,
  ],
  ['ho', 'beginsong'],
  [
    'on',
    `footnote footnotetext endnote pagenote marginpar marginnote sidenote sidepar caption thanks attrib attribution
     poemauthor poemdate dedication poemdedication headnote textnote explanatory emendation accidental sources
     tsvariant tsentry Afootnote Bfootnote Cfootnote Dfootnote Efootnote Aendnote Bendnote Cendnote footnoteA footnoteB
     footnoteC footnoteD ledsidenote ledleftnote ledrightnote ledinnernote ledouternote todo`,
  ],
  ['s', 'speaker'],
  ['d', 'direct StageDir stage did'],
  ['ov', 'flagverse'],
  ['r', 'textsuperscript ap'],
  [
    't',
    `emph textit textbf textsc textsl textrm textsf texttt textup textmd textnormal text mbox hbox fbox underline uline
     MakeUppercase MakeTextUppercase uppercase centerline textls ensuremath mathrm`,
  ],
  ['ot', 'sameword makebox textlatin textgreek textitalian'],
  ['ott', 'lettrine'],
  ['tt', 'edtext'],
  ['tx', 'texorpdfstring'],
  ['oxt', 'textcolor colorbox foreignlanguage scalebox parbox hyperlink hypertarget raisebox'],
  ['xxt', 'multicolumn'],
  [
    'ox',
    `documentclass usepackage label edlabel ref pageref edlineref lineref cite parencite footcite autocite index edindex
     lemma linenum hspace phantom hphantom vphantom vinphantom includegraphics pagestyle thispagestyle pagenumbering
     selectlanguage color markright poemlines indentpattern linenumberfrequency firstlinenum linenumincrement lineation
     linenummargin setstanzaindents setline setlinenum verselinenumfont linespread stepcounter refstepcounter newcounter
     newlength bibliography bibliographystyle date hyphenation sout needspace enlargethispage cline
     fontfamily geometry hypersetup`,
  ],
  [
    'oxx',
    'setlength addtolength settowidth setcounter addtocounter markboth fontsize rule setverselinenums addtocontents',
  ],
  ['xxx', 'addcontentsline definecolor'],
  ['o', 'footnotemark pagebreak nopagebreak linenumbers modulolinenumbers pstart pend'],
])

export const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ...Array.from('%$#_{}', (sign) => [sign, sign] as const),
  ...table([
    [' ', ', ; : quad qquad enspace thinspace space xspace hfill vin verseindent verselinebreak linebend'],
    ['…', 'dots ldots textellipsis'],
    ['«', 'guillemotleft guillemetleft flqq og'],
    ['»', 'guillemotright guillemetright frqq fg'],
    ['’', 'textquoteright textquotesingle rq'],
    ['‘', 'textquoteleft lq'],
    ['“', 'textquotedblleft'],
    ['”', 'textquotedblright'],
    ['—', 'textemdash'],
    ['–', 'textendash'],
    ['[', 'lbrack'],
    [']', 'rbrack'],
    ['⟨', 'langle textlangle'],
    ['⟩', 'rangle textrangle'],
    ['†', 'dag dagger textdagger'],
    ['·', 'cdot textperiodcentered'],
    ['•', 'bullet textbullet'],
  ]),
  ...Object.entries({
    ' ': ' ',
    '\n': ' ',
    i: 'i',
    j: 'j',
    ae: 'æ',
    AE: 'Æ',
    oe: 'œ',
    OE: 'Œ',
    ss: 'ß',
    o: 'ø',
    S: '§',
  }),
])

/** As combining marks. */
export const ACCENTS: ReadonlyMap<string, string> = new Map(
  Array.from('`\'^~=u."rHvdckb', (name, n) => [
    name,
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327\u0328\u0331'[n],
  ]),
)

export const ENDS = table<'line' | 'paragraph'>([
  ['line', 'newline linebreak verseline tabularnewline'],
  ['paragraph', 'par item stanzabreak pstart pend endsong'],
])

export const DEFINERS =
  /^(?:(?:re)?new(?:command|environment)|providecommand|DeclareRobustCommand|[gex]?def|(?:New|Renew|Declare)Document(?:Command|Environment))$/

export interface Environment {
  /** Without one it keeps the role of what is around it. */
  role?: Role
  /** Those in braces, which are left out. */
  arguments?: number
  isTable?: boolean
  /** Its columns stand side by side. */
  hasColumns?: boolean
  /** Each line of the source is a line. */
  keepsLines?: boolean
  isLeftOut?: boolean
}

export const ENVIRONMENTS = table<Environment>([
  [{ role: 'verse' }, 'verse poem stanza astanza altverse patverse poetry versus'],
  [{ role: 'display' }, 'quote quotation center flushright titlepage abstract itemize enumerate description figure'],
  [{ role: 'note', arguments: 1 }, 'thebibliography'],
  [{ role: 'direction' }, 'stagedir'],
  [{ arguments: 1 }, 'minipage multicols otherlanguage spacing songs'],
  [{ hasColumns: true }, 'pairs pages'],
  [{ arguments: 1, hasColumns: true }, 'paracol'],
  [{ arguments: 2 }, 'adjustwidth wrapfigure'],
  [{ arguments: 1, isTable: true }, 'tabular longtable supertabular tblr'],
  [{ arguments: 2, isTable: true }, 'tabularx tabulary xltabular'],
  [{ keepsLines: true }, 'verbatim alltt obeylines'],
  [{ isLeftOut: true }, 'comment tikzpicture picture equation align filecontents'],
])

/** These commands open and close verse, as an environment would. */
export const VERSE_OPENERS = /^(?:stanza|beginverse|beginchorus)$/
export const VERSE_CLOSERS = /^(?:endverse|endchorus)$/

/** These take no argument, though a group may follow them. */
export const SWITCHES =
  /^(?:noindent|indent|centering|ragged\w+|(?:it|sc|up|sl)shape|bfseries|em|it|bf|sc|[lL]arge|LARGE|[hH]uge|small|\w+size|relax|maketitle|tableofcontents|\w+page|\w+matter|hline|\w+rule|vfill|\w+numbering)$/
