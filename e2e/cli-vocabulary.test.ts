import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { needSharedData, sharedData } from '../build/shared-data.ts'
import { folderWith, TERCET, terzina } from './command-line.ts'

const json = (words: string[], cwd?: string) => JSON.parse(terzina([...words, '--format', 'json'], { cwd }).stdout)

describe('ttr', { timeout: 60_000 }, () => {
  it.for(['sequential', 'parallel'])('gives the published counts on the %s engine', (engine, test) => {
    needSharedData(test)
    const [texts, lists] = ['text', 'stopwords'].map((name) => sharedData('languages', name))
    expect(json(['ttr', texts, '--stopwords', lists, '--raw', '--engine', engine])).toMatchObject([
      { language: 'dutch', total_tokens: 61_694, unique_tokens: 12_239 },
      { language: 'italian', total_tokens: 1_466_474, unique_tokens: 98_793 },
      { language: 'ukrainian', total_tokens: 513_880, unique_tokens: 94_860 },
    ])
  })

  it('finds lists by name or code, reads any encoding, and warns of a language without a list', () => {
    const cwd = folderWith({
      'texts/it/a.txt': Buffer.from('La città è la città\n', 'latin1'),
      'texts/Ukrainian/a.txt': Buffer.from('\ufeffі світ і Світ\n', 'utf16le'),
      'texts/sardu/a.txt': 'sa domo\n',
      'lists/italian.txt': 'LA\r\nè\r\n',
      'lists/ua.json': '["і"]',
    })
    const { stdout, stderr, status } = terzina(['ttr', 'texts', '--stopwords', 'lists', '--raw'], { cwd })
    expect(stdout).toBe('language,total_tokens,unique_tokens,ttr\nUkrainian,2,1,0.5\nit,2,1,0.5\nsardu,2,2,1\n')
    expect([status, stderr]).toEqual([0, expect.stringContaining('no stopword list for "sardu"')])
    expect(terzina(['ttr', 'texts', '--stopwords', 'lists', '-o', 'lists/ua.json'], { cwd }).status).toBe(2)
    expect(readFileSync(join(cwd, 'lists/ua.json'), 'utf8')).toBe('["і"]')
  })

  it('leaves headings out, unless it is raw, and names a broken list', () => {
    const cwd = folderWith({ 'italian/a.txt': `CANTO I\n\n${TERCET}`, 'it.json': '["il"' })
    const total = (...flags: string[]) => json(['ttr', 'italian', '--stopwords', 'none', ...flags], cwd)[0].total_tokens
    expect([total(), total('--raw')]).toEqual([19, 21])
    const broken = terzina(['ttr', 'italian', '--stopwords', 'it.json'], { cwd })
    expect(broken).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('it.json: it is not valid JSON'),
    })
  })
})

describe('vocabulary', { timeout: 60_000 }, () => {
  const table =
    'genre\tsentence1\tsentence2\nfiction\t"The cat sat\tThe dog\ntravel\tthe sea," he said\tA cat\n\tlost\twords\n'
  const columns = [
    '--label-column',
    'genre',
    '--text-column',
    'sentence1',
    '--text-column',
    'sentence2',
    '--language',
    'en',
  ]

  it('spreads and compares the genres of a table with unescaped quotation marks', () => {
    const cwd = folderWith({ 'nli.tsv': table })
    expect(json(['vocabulary', 'spread', 'nli.tsv', ...columns], cwd)).toEqual([
      { labels: 1, words: 6, share: 0.75, words_without_stopwords: 3, share_without_stopwords: 0.75 },
      { labels: 2, words: 2, share: 0.25, words_without_stopwords: 1, share_without_stopwords: 0.25 },
    ])
    const sides = ['--label-a', 'fiction', '--label-b', 'travel', '--list', 'only_a']
    expect(json(['vocabulary', 'compare', 'nli.tsv', ...columns, ...sides], cwd)).toMatchObject([
      { word: 'dog' },
      { word: 'sat' },
    ])
  })

  it('takes the user’s labels, and says why a figure is missing', () => {
    const cwd = folderWith({ 'a/1.txt': TERCET, 'a/2.txt': TERCET })
    expect(json(['vocabulary', 'richness', 'a', '--by', 'label', '--label', 'epic=a/2.txt'], cwd)).toMatchObject([
      { label: 'a', tokens: 19, mattr: null, note: expect.stringContaining('mattr needs at least 100 words') },
      { label: 'epic', tokens: 19 },
    ])
  })

  it.each([
    ['vocabulary', 'compare', '.'],
    ['vocabulary', 'words', '.', '--ngram', '0'],
    ['concordance', '(', '.', '--regex'],
  ])('exits 2 on %s %s %s', (...words) => {
    expect(terzina(words, { cwd: folderWith({ 'a.txt': TERCET }) })).toMatchObject({ status: 2, stdout: '' })
  })
})

describe('concordance', { timeout: 120_000 }, () => {
  it('cites by canto and verse', () => {
    const input = `CANTO I\n\n${TERCET}\nCANTO II\n\n${TERCET}`
    expect(
      terzina(['concordance', '*ita', '-', '--rhyme', '--context', '2', '--sort', 'match'], { input })
        .stdout.split('\n')
        .slice(0, 4),
    ).toEqual([
      'document,section,line,left,match,right',
      "'-,CANTO I,3,via era,smarrita,.",
      "'-,CANTO II,3,via era,smarrita,.",
      "'-,CANTO I,1,di nostra,vita,/ mi ritrovai",
    ])
    expect(JSON.parse(terzina(['concordance', 'x', '-', '--format', 'json'], { input }).stdout)).toEqual([])
  })

  it('counts verses on through a canto too long to be read at once, on every engine', () => {
    const cwd = folderWith({
      'long.txt': `CANTO I\n\n${`${TERCET}\n`.repeat(12_000)}e quindi uscimmo a riveder le stelle.\n`,
    })
    for (const engine of ['sequential', 'parallel']) {
      expect(json(['concordance', 'stelle', 'long.txt', '--engine', engine], cwd)).toMatchObject([
        { section: 'CANTO I', line: 36_001 },
      ])
    }
    expect(json(['vocabulary', 'trend', 'selva', 'long.txt'], cwd)).toMatchObject([{ count: 12_000 }])
  })
})
