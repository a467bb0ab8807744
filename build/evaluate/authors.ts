// The figures of docs/authorship.md: the scorer's own, and then other methods on the rounds that it keeps.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { candidatesOf, type Candidates } from '../../src-shared/analyses/authorship/candidates.ts'
import { classifier } from '../../src-shared/analyses/authorship/classifier.ts'
import { delta, DELTA_WORDS } from '../../src-shared/analyses/authorship/delta.ts'
import { ranked, type Judge } from '../../src-shared/analyses/authorship/judge.ts'
import { needs } from '../../src-shared/analyses/authorship/layers.ts'
import { readTexts, SAMPLE_VERSES, type Text } from '../../src-shared/analyses/authorship/samples.ts'
import { verdictOn } from '../../src-shared/analyses/authorship/verdict.ts'
import { runOn } from '../file-run.ts'
import { ROOT } from '../setup/programs.ts'
import { sharedData } from '../shared-data.ts'
import { atLeast, percent, reported, type Figure } from './figure.ts'

type Row = { label: string; text: string }
type Round = Record<'known' | 'unknown' | 'respelt', Text[]>
type Outcome = { isRight: boolean; verdict: string }

/** As an early printing might have it. */
const respelt = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[,.;:!?«»“”]/g, '')
    .replace(/(?<=^|\s)ed?(?= )/g, 'et')
    .replace(/(?<=^|\s)(?=uom|onor|ora |uman|umil|avea|aver)/g, 'h')
    .replace(/(?<=[aeiou])zi(?=[aeo])/g, 'ti')
    .replace(/(?<=[aeiou])v(?=[aeio])/g, 'u')

/** A passage is read once, however many rounds have it. */
export async function readRounds(folder: string): Promise<Round[]> {
  const rowsOf = (name: string): Row[] =>
    readFileSync(join(folder, `${name}.jsonl`), 'utf8')
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line) as Row)
  const rounds = [0, 1, 2].map((round) => {
    const answers = rowsOf(`answers-${round}`)
    const unknown = rowsOf(`unknown-${round}`).map(({ text }, at) => ({ text, label: answers[at].label }))
    const changed = unknown.map(({ text, label }) => ({ text: respelt(text), label }))
    return { known: rowsOf(`candidates-${round}`), unknown, respelt: changed }
  })
  const rows = new Map(rounds.flatMap((round) => Object.values(round).flat()).map((row) => [row.text, row]))
  const [path, ids] = [join(folder, 'all.jsonl'), new Map([...rows.keys()].map((text, at) => [text, `${at}`]))]
  writeFileSync(path, [...rows.values()].map((row) => JSON.stringify({ ...row, id: ids.get(row.text) })).join('\n'))
  const texts = await readTexts(await runOn(path, needs, { kind: 'verse' }), 'label')
  const named = new Map(texts.map((text) => [text.name, text]))
  const read = (some: Row[]): Text[] => some.map(({ text }) => named.get(ids.get(text)!)!)
  return rounds.map((round) => ({
    known: read(round.known),
    unknown: read(round.unknown),
    respelt: read(round.respelt),
  }))
}

function judged(judge: Judge, { names }: Candidates, texts: readonly Text[]): Outcome[] {
  return texts.map(({ samples, candidate }) => {
    const scores = judge.scores(samples)
    const verdict = verdictOn(scores, SAMPLE_VERSES, 'classifier')
    return { isRight: names[ranked(scores)[0]] === candidate!.name, verdict }
  })
}

export function methodFigures(rounds: readonly Round[]): Figure[] {
  const outcomes: Record<string, Outcome[]> = {}
  const add = (name: string, some: Outcome[]): number => (outcomes[name] ??= []).push(...some)
  for (const { known, unknown, respelt } of rounds) {
    const all = candidatesOf(known)
    const both = classifier(all, 'both')
    add('words and verse', judged(both, all, unknown))
    add('the same, respelt and unpunctuated', judged(both, all, respelt))
    for (const set of ['words', 'verse'] as const) add(`${set} alone`, judged(classifier(all, set), all, unknown))
    for (const measure of ['cosine', 'burrows'] as const)
      add(`Delta, ${measure}`, judged(delta(all, measure, DELTA_WORDS.usual), all, unknown))
    const isKept = ({ candidate }: Text): boolean => all.names.indexOf(candidate!.name) % 2 === 0
    const [half, others] = [candidatesOf(known.filter(isKept)), unknown.filter((text) => !isKept(text))]
    add('strangers', judged(classifier(half, 'both'), half, others))
  }
  const { strangers, ...methods } = outcomes
  const right = (some: Outcome[]): number => percent(some.filter(({ isRight }) => isRight).length, some.length)
  const own = methods['words and verse']
  return [
    ...Object.entries(methods).map(([name, some]) => reported(`${name}, % right`, right(some))),
    reported("what the verse's features add, points", right(own) - right(methods['words alone'])),
    ...['likely', 'close', 'no fit'].flatMap((name) => {
      const [given, toStrangers] = [own, strangers].map((some) => some.filter(({ verdict }) => verdict === name))
      return [
        reported(`"${name}", % of passages`, percent(given.length, own.length)),
        reported(`"${name}", % right`, right(given)),
        reported(`"${name}", % of passages by no candidate`, percent(toStrangers.length, strangers.length)),
      ]
    }),
  ]
}

export async function authorFigures(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'terzina-'))
  try {
    const words = [sharedData('..', 'tools', 'score-authors.mjs'), sharedData('tei'), sharedData('tradition')]
    const printed = execFileSync(process.execPath, [...words, '--keep', folder], { cwd: ROOT, encoding: 'utf8' })
    const scores = JSON.parse(printed) as Record<'terzina' | 'delta', number>
    return [
      atLeast('score-authors.mjs, % right', scores.terzina, 83),
      reported('its cosine Delta on written words, % right', scores.delta),
      ...methodFigures(await readRounds(folder)),
    ]
  } finally {
    rmSync(folder, { recursive: true })
  }
}
