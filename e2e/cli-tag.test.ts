import { join } from 'node:path'
import { expect, it } from 'vitest'
import { tag } from '../src-shared/index.ts'
import { formatCorrections } from '../src-shared/verse/corrections-file.ts'
import { folderWith, records, terzina } from './command-line.ts'

const VERSES = 'Dissemi: «Havea nel cor la vela».\nLa vela splendea come neve al sole.\n'
const tagged = (...words: string[]): string =>
  terzina(['tag', '-', '--as', 'verse', ...words], { input: VERSES }).stdout

it('prints the same words as CSV, JSON and JSON Lines, and as the API gives them', () => {
  const rows = records(tagged('--format', 'jsonl'))
  expect(rows[0]).toMatchObject({ word: 'Dissemi', normal: 'dissemi', lemma: 'dire', pos: 'VERB', ref: '1' })
  expect(rows[2].parts).toEqual([
    { normal: 'in', lemma: 'in', pos: 'ADP' },
    { normal: 'il', lemma: 'il', pos: 'DET' },
  ])
  expect(JSON.parse(tagged('--format', 'json'))).toEqual(rows)
  expect(rows).toMatchObject(tag(VERSES, { as: 'verse' }).map(({ start, end, ...word }) => word))
  const csv = tagged().split(/\r?\n/)
  expect([csv[0], csv[3], csv[4]]).toEqual([
    'word,normal,lemma,pos,parts',
    'nel,nel,in,ADP,in/ADP il/DET',
    'cor,cuore,cuore,NOUN,',
  ])
  expect(JSON.parse(terzina(['tag', '-', '--format', 'json'], { input: '' }).stdout)).toEqual([])
})

it('writes CoNLL-U with sentences, punctuation and the parts of words', () => {
  const sentences = tagged('--format', 'conllu').split('\n\n')
  expect(sentences.map((sentence) => /# text = (.*)/.exec(sentence)?.[1] ?? sentence)).toEqual(VERSES.split('\n'))
  expect(sentences[0].split('\n').slice(2, 6)).toEqual([
    '1-2\tDissemi\t_\t_\t_\t_\t_\t_\t_\tNormal=dissemi|Ref=1|SpaceAfter=No',
    '1\tdisse\tdire\tVERB\t_\tNumber=Sing|Person=3|VerbForm=Fin\t_\t_\t_\t_',
    '2\tmi\tmi\tPRON\t_\t_\t_\t_\t_\t_',
    '3\t:\t:\tPUNCT\t_\t_\t_\t_\t_\t_',
  ])
})

it('honours a lemma given here, one given everywhere, and a group', () => {
  const corrections = formatCorrections([
    {
      action: 'lemma',
      scope: 'verse',
      words: 'la vela splendea come neve al sole',
      at: 3,
      lemma: 'velare',
      pos: 'VERB',
    },
    { action: 'lemma', scope: 'word', words: 'sole', at: 0, lemma: 'solo', pos: 'ADJ' },
    { action: 'group', scope: 'word', words: 'neve', head: 'inverno' },
  ])
  const file = join(folderWith({ 'mine.json': corrections }), 'mine.json')
  const ruled = records(tagged('--format', 'jsonl', '--corrections', file)).filter(({ source }) => source === 'user')
  expect(ruled.map(({ word, lemma, pos, ref }) => [word, lemma, pos, ref])).toEqual([
    ['vela', 'velare', 'VERB', '2'],
    ['neve', 'inverno', 'NOUN', '2'],
    ['sole', 'solo', 'ADJ', '2'],
  ])
})

it('refuses --lemmas outside TEI', () => {
  const { status, stderr } = terzina(['scan', '-', '--lemmas'], { input: VERSES })
  expect([status, stderr]).toEqual([2, expect.stringContaining('--lemmas is for --format tei')])
})
