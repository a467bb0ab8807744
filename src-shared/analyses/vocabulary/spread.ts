// How widely the words are spread over genres, authors or works.
import { compareByCodePoint } from '../../table/counts.ts'
import { groupsOf, type Group, type Grouping } from './groups.ts'
import { sampleOf, tokensOf, type Sample } from './sample.ts'

/** The most labels that are named beside a word. */
const NAMED = 20

/** The words that appear under exactly so many labels. A share is null when there are no words at all. */
export interface SpreadRow {
  labels: number
  words: number
  share: number | null
  words_without_stopwords: number
  share_without_stopwords: number | null
}

export interface SpreadWord {
  word: string
  labels: number
  count: number
  found_in: string
  /** The same, with works and sections as they are cited. */
  titles: string
}

/** Texts that have no label, or no words, take no part. */
export function labelledGroups({ passages }: Sample, by: Grouping): Group[] {
  return groupsOf(passages, by).filter(
    (group) => group.name !== null && group.passages.some(({ tokens }) => tokens.length > 0),
  )
}

/** A row for every number of labels, from 1 to all of them. */
export function spreadOf(sample: Sample, groups: readonly Group[]): SpreadRow[] {
  const [all, content] = [sampleOf(sample, 'none'), sample].map((counted) => {
    const words = new Uint32Array(groups.length + 1)
    for (const labels of tally(counted, groups).labels) words[labels]++
    return { words, total: sample.words.length - words[0] }
  })
  return groups.map((_, at) => ({
    labels: at + 1,
    words: all.words[at + 1],
    share: all.words[at + 1] / all.total,
    words_without_stopwords: content.words[at + 1],
    share_without_stopwords: content.total === 0 ? null : content.words[at + 1] / content.total,
  }))
}

/** The most widely spread first, and then by falling count. */
export function spreadWords(sample: Sample, groups: readonly Group[]): SpreadWord[] {
  const [names, titles] = [0, 1].map(() => sample.words.map(() => ''))
  const { labels, counts } = tally(sample, groups, (id, { document, name, section, cited }, before) => {
    if (before > NAMED) return
    const joint = before === 0 ? '' : '; '
    names[id] += joint + (before === NAMED ? '…' : (section ?? document ?? name))
    titles[id] += joint + (before === NAMED ? '…' : (cited?.citation ?? name))
  })
  return sample.words
    .map((word, id) => ({ word, labels: labels[id], count: counts[id], found_in: names[id], titles: titles[id] }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.labels - a.labels || b.count - a.count || compareByCodePoint(a.word, b.word))
}

function tally(
  sample: Sample,
  groups: readonly Group[],
  onFirst?: (id: number, group: Group, groupsBefore: number) => void,
): Record<'labels' | 'counts', Uint32Array> {
  const [labels, counts, lastSeenIn] = [0, 1, 2].map(() => new Uint32Array(sample.words.length))
  groups.forEach((group, number) => {
    for (const id of tokensOf({ ...sample, passages: group.passages })) {
      counts[id]++
      if (lastSeenIn[id] === number + 1) continue
      lastSeenIn[id] = number + 1
      onFirst?.(id, group, labels[id])
      labels[id]++
    }
  })
  return { labels, counts }
}
