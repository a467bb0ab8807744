// Imports point one way. Types count too, since they tie files together as much.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'

const ROOT = join(import.meta.dirname, '..', '..')

/** From the bottom up. A folder may import from those before it, and from those joined to it by `+`. */
const FOLDERS = {
  'src-shared': 'language text italian verse+syllables table layers analyses bench contract',
  'src-main': 'corpus export encoder engines library bench cli app',
}

const importsOf = (file, text) =>
  Array.from(text.matchAll(/(?:\bfrom |\bimport\()'(\.[^']+\.(?:ts|vue))'/g), ({ 1: path, index }) => ({
    target: join(dirname(file), path),
    index,
  }))

const targets = new Map()

function leadsTo(file, sought, seen) {
  if (file === sought) return true
  if (seen.has(file) || !existsSync(file)) return false
  if (!targets.has(file)) targets.set(file, importsOf(file, readFileSync(file, 'utf8')))
  return targets.get(file).some(({ target }) => leadsTo(target, sought, seen.add(file)))
}

function pointsUp(file, target) {
  const [[top, from], [otherTop, to]] = [file, target].map((path) => relative(ROOT, path).split(sep))
  const rank = (folder) => (FOLDERS[top] ?? '').split(' ').findIndex((names) => names.split('+').includes(folder))
  return top === otherTop && rank(from) >= 0 && rank(to) > rank(from)
}

export const oneWay = {
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      for (const { target, index } of importsOf(filename, sourceCode.text)) {
        const refuse = (message) => report({ loc: sourceCode.getLocFromIndex(index), message })
        if (pointsUp(filename, target))
          refuse('This import points up: see the order of folders in build/lint/imports.js.')
        else if (leadsTo(target, filename, new Set())) refuse('This import closes a circle.')
      }
    },
  }),
}
