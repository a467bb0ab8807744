import { describe, expect, it } from 'vitest'
import { folderWith, terzina } from './command-line.ts'

const TEXTS = {
  'old.txt': 'La donna havea nel core un dolce foco,\ne il cor non trova pace in nessun loco.\n',
  'new.txt': 'La donna aveva nel cuore un dolce fuoco,\ne il cuore non trova pace in nessun luogo.\n',
  'more.txt': 'Le donne hanno nei cuori i dolci fuochi,\ne il canto è dolce, e porta pace al core.\n',
  'en.txt': 'The core of the matter is that the cor anglais is not a horn.\n',
}

function rows(words: string[], more: Record<string, string> = {}) {
  const cwd = folderWith({ ...TEXTS, ...more })
  const { stdout, stderr, status } = terzina([...words, '--format', 'json'], { cwd })
  expect(status, stderr).toBe(0)
  return JSON.parse(stdout)
}
const ITALIAN = ['old.txt', 'new.txt', 'more.txt', '--as', 'verse']
const countsIn = (list: { word: string; count: number }[]) =>
  Object.fromEntries(list.map(({ word, count }) => [word, count]))

describe('--count-by', { timeout: 120_000 }, () => {
  it.each([
    [[], 2],
    [['--count-by', 'normal'], 5],
    [['--count-by', 'lemma'], 6],
  ])('counts and finds cuore alike with %j', (flags, count) => {
    expect(countsIn(rows(['vocabulary', 'words', ...ITALIAN, ...flags])).cuore).toBe(count)
    expect(rows(['concordance', 'cuore', ...ITALIAN, ...flags])).toHaveLength(count)
  })

  it('leaves the stopwords out of lemmas', () => {
    const counts = countsIn(rows(['vocabulary', 'words', ...ITALIAN, '--count-by', 'lemma', '--stopwords', 'builtin']))
    expect(['avere', 'essere', 'il', 'in', 'uno', 'donna'].filter((word) => word in counts)).toEqual(['donna'])
  })

  it('stops no content word for a function word that is spelt like one of its forms', () => {
    const asked = ['vocabulary', 'words', 'debts.txt', '--count-by', 'lemma', '--stopwords', 'builtin']
    const found = rows(asked, { 'debts.txt': 'Dobbiamo dare il pelo dell’orso.\n' })
    expect(Object.keys(countsIn(found))).toEqual(['dare', 'dovere', 'orso', 'pelo'])
  })

  it('leaves another language as it is written', () => {
    const counts = countsIn(rows(['vocabulary', 'words', 'en.txt', '--language', 'en', '--count-by', 'lemma']))
    expect([counts.core, counts.cor, counts.cuore]).toEqual([1, 1, undefined])
  })

  it('finds a lemma before a noun, and lists its forms', () => {
    const found = rows(['vocabulary', 'forms', '[lemma=dolce] [pos=noun]', ...ITALIAN])
    expect(countsIn(found)).toEqual({ 'dolce foco': 1, 'dolce fuoco': 1, 'dolci fuochi': 1 })
  })

  it('sees no difference between two spellings of one text', () => {
    const both = ['old.txt', 'new.txt', '--as', 'verse', '--count-by', 'normal']
    expect(rows(['vocabulary', 'keywords', ...both])).toEqual([])
    const pairs = terzina(['similar', ...both, '--unit', 'document', '--threshold', '0.1'], { cwd: folderWith(TEXTS) })
    expect(pairs.stdout).toBe('a,b,cosine\nold.txt,new.txt,1\n')
    const { clusters } = rows(['cluster', 'more.txt', ...both, '--unit', 'document', '--k', '2'])
    expect(clusters[0].words).toContain('aveva')
    expect(clusters[0].words).not.toContain('havea')
  })

  it('keeps a rhyme as it sounds, and counts its words by lemma', () => {
    const [{ key, words }] = rows(['rimario', ...ITALIAN, '--count-by', 'lemma', '--filter', 'ore'])
    expect([key, words]).toEqual(['ore', [{ word: 'cuore', count: 1 }]])
    expect(rows(['verses', ...ITALIAN, '--count-by', 'lemma', '--rhyme-word', 'fuoco'])).toHaveLength(3)
  })

  it('follows the user’s groups', () => {
    const corrections = ['foco', 'pace'].map((words) => ({
      scope: 'word',
      words,
      action: 'group',
      head: 'Le passioni',
    }))
    const file = { 'own.json': JSON.stringify({ format: 'terzina-corrections', version: 2, corrections }) }
    const asked = [...ITALIAN, '--count-by', 'lemma', '--corrections', 'own.json']
    expect(countsIn(rows(['vocabulary', 'words', ...asked], file)).le_passioni).toBe(4)
    expect(rows(['concordance', '[lemma=le passioni]', ...asked], file)).toHaveLength(4)
  })
})
