// Works made by shuffling the verses of two sample poems, whose poets are easy to tell apart.
import { readFileSync } from 'node:fs'
import { seededRandom } from '../src-shared/analyses/clustering/random.ts'

function versesOf(file: string): string[] {
  const text = readFileSync(new URL(`../resources/sample/${file}.txt`, import.meta.url), 'utf8')
  return text
    .split('\n')
    .slice(3)
    .filter((line) => line.trim().split(' ').length > 3)
}

const POEMS = { dante: versesOf('Dante Alighieri - Inferno (1304-1309)'), pascoli: versesOf('Giovanni Pascoli - X Agosto (1896)') }

export function workBy(poet: keyof typeof POEMS, verses: number, seed: number): string {
  const [own, random] = [POEMS[poet], seededRandom(seed, 0)]
  return Array.from({ length: verses }, () => `${own[Math.floor(random() * own.length)].trim()}\n`).join('')
}

export const KNOWN_WORKS = {
  'Dante Alighieri - Primo.txt': workBy('dante', 200, 1),
  'Dante Alighieri - Secondo.txt': workBy('dante', 200, 2),
  'Giovanni Pascoli - Terzo.txt': workBy('pascoli', 200, 3),
  'Giovanni Pascoli - Quarto.txt': workBy('pascoli', 200, 4),
}

/** Dante's for 300 verses, and then Pascoli's. */
export const DISPUTED = workBy('dante', 300, 5) + workBy('pascoli', 150, 6)
