import { expect, it } from 'vitest'
import { readBytes, textsOf } from '../testing/read-bytes.ts'
import { LINES, PARAPHRASE, poemsOf, SONNET, sonnetWith } from '../testing/sonnet.ts'

const tex = String.raw
const read = (body: string, preamble = '') =>
  readBytes('a.tex', `\\documentclass[12pt]{book}\n${preamble}\n\\begin{document}\n${body}\n\\end{document}\nresto }`)
const plain = sonnetWith(String, '\\\\\n', '\n\n')

it.each([
  [
    'verse',
    tex`\settowidth{\versewidth}{Solo e pensoso} \begin{verse}[\versewidth]\poemlines{5} ${sonnetWith((v, n) => (n % 4 === 1 ? tex`\flagverse{${n}.}\vin ${v}` : v.replace(' ', tex` \\>[1em] `)), '\\\\* % uno\n', '\\\\!\n')}\end{verse}\attrib{Francesco Petrarca}`,
  ],
  ['spaces for stanzas', tex`\begin{verse}${sonnetWith(String, '\\\\\n', '\\\\[2ex]\n')}\end{verse}`],
  [
    'poemscol',
    tex`\begin{poem}\begin{stanza}${sonnetWith((v) => tex`${v}\textnote{così B}`, '\\verseline\n', '\\end{stanza}\n\\begin{stanza}\n')}\end{stanza}\end{poem}`,
  ],
  [
    'reledmac',
    tex`\setstanzaindents{4,0,0}\beginnumbering\stanza ${sonnetWith((v) => v.replace(/^\S+/, tex`\edtext{$&}{\lemma{x}\Afootnote{om. \emph{V}}}`), '&\n', '\\&\n\n\\stanza\n')}\&\endnumbering`,
  ],
  [
    'obeylines',
    tex`{\obeylines ${sonnetWith(String, '\n', '\n\n')}
}`,
  ],
  ['no environment', tex`\noindent ${sonnetWith(String, '\\newline\n', '\\par\\medskip\n')}`],
  ['macros of its own', tex`\begin{rime}${sonnetWith((v, n) => tex`\vv[${n}]{${v}}`, '\n', '\n\n')}\end{rime}`],
  [
    'what is not printed',
    tex`\begin{verse}${sonnetWith((v) => tex`${v}\label{a}\index{b}$^{1}$`, '\\\\\n% verso tolto\\\\\n', '%\n\n\\iffalse tolto\\\\ \\fi\\begin{comment}via\\end{comment}')}\end{verse}`,
  ],
])('reads %s', async (_, body) => {
  const macros = tex`\newenvironment{rime}{\begin{verse}\itshape}{\end{verse}}\newcommand{\vv}[2][0]{\textit{#2}\\}`
  const reading = await read(tex`\poemtitle[S]{Solo \emph{e} pensoso}` + `\n${body}`, macros)
  expect(poemsOf(reading)).toEqual([['Solo e pensoso', SONNET]])
  expect([textsOf(reading, 'prose'), reading.warnings]).toEqual([[], []])
})

it('writes accents, signs and drop caps as they are printed', async () => {
  const body = tex`\begin{verse}\lettrine[lines=2]{P}{erch\'e} s\`{\i} qu\"\i eto \`E l'\ae re\dots\\
[e] ${'``'}ve[n]to'' --- \c{c}a~\textcolor{red}{va} 5\%\footnote{Una \emph{nota}.}\end{verse}`
  const reading = await read(body.replaceAll('\\\\`', '\\`'))
  expect(textsOf(reading, 'verse')).toEqual(["Perché sì quïeto È l'ære…", '[e] “ve[n]to” — ça va 5%'])
  expect(textsOf(reading, 'note')).toEqual(['Una nota.'])
})

it('takes no title page, epigraph or preface for verse, and gives the title and the author', async () => {
  const front = tex`\maketitle\begin{center}A Laura, che non legge queste rime\\ con la speranza che le legga un giorno\end{center}
\epigraph{Amor, ch’a nullo amato amar perdona}{Dante}

${PARAPHRASE.join('\n')}

\chapter{Canto I}\begin{verse}${plain}\end{verse}

Valchiusa, nell’estate di quell’anno`
  const reading = await read(front, tex`\title{\textbf{Rime}\\ sparse}\author{Francesco Petrarca\thanks{Poeta}}`)
  expect(textsOf(reading, 'verse')).toEqual(LINES)
  expect(reading).toMatchObject({ title: 'Rime sparse', author: 'Francesco Petrarca' })
})

it('reads the column of a table that scans', async () => {
  const rows = LINES.map((verse, n) => `${n + 1} & ${PARAPHRASE[n]} & ${verse} \\\\ \\hline\n`).join('')
  const reading = await read(tex`\begin{tabular}{rp{5cm}l} & Parafrasi & Testo \\ ${rows}\end{tabular}`)
  expect(poemsOf(reading)).toEqual([[null, [LINES]]])
  expect(textsOf(reading, 'note')).toEqual(['Testo', 'Parafrasi', ...PARAPHRASE])
})

it('reads the one of two parallel texts that scans', async () => {
  const side = (name: string, lines: readonly string[]) =>
    tex`\begin{${name}}\stanza ${lines.join('&\n')}\&\end{${name}}`
  const reading = await read(tex`\begin{pairs}${side('Leftside', PARAPHRASE)}${side('Rightside', LINES)}\end{pairs}`)
  expect([textsOf(reading, 'verse'), textsOf(reading, 'note')]).toEqual([LINES, [PARAPHRASE.join(' ')]])
})

it('takes a name under the last verse for no verse', async () => {
  const reading = await read(tex`\begin{verse}${plain}\\ \hfill--- Francesco Petrarca\end{verse}`)
  expect(textsOf(reading, 'verse')).toEqual(LINES)
})

it('tells of commands that it does not know, and of files that it does not follow', async () => {
  const { warnings } = await read(tex`\input{canto2}\begin{verse}\glossa{Amor} ${plain}\end{verse}`)
  expect(warnings.map(({ message }) => message.values.names)).toEqual(['\\glossa', 'canto2'])
})

it('refuses a brace that is never closed, by its line', async () => {
  await expect(readBytes('a.tex', 'uno % }\ndue \\footnote{tre\n\nquattro')).rejects.toThrow('brace at line 2')
})
