import { join } from 'node:path'
import { expect, it } from 'vitest'
import { folderWith, SAMPLE, TERCET, terzina } from './command-line.ts'

it('writes a sheet in Italian unless told otherwise, for the poem that is named', () => {
  const { stdout, status } = terzina(['sheet', SAMPLE, '--poem', 'x agosto'])
  expect([status, stdout.match(/<article/g)?.length]).toEqual([0, 1])
  expect(stdout).toMatch(/^<!doctype html>\n<html lang="it">.*Giovanni Pascoli.*La rima è alternata/s)
  const exercise = terzina(['sheet', '-', '--in', 'en', '--exercise'], { input: TERCET }).stdout
  expect(exercise).toMatch(/Exercise in metrical analysis.*<\/article>\n<article.*Answers.*hendecasyllables/s)
})

it('says when there is no such poem, and no poem at all', () => {
  expect(terzina(['sheet', '-', '--poem', 'A Silvia'], { input: TERCET })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('no poem has the ref, title or first verse "A Silvia"'),
  })
  const folder = folderWith({ 'a.txt': TERCET })
  expect(terzina(['sheet', join(folder, 'a.txt'), '--as', 'prose']).stderr).toContain('no whole poem')
})

it('writes a DOCX that can be read again', () => {
  const path = join(folderWith({}), 'sheet.docx')
  expect(terzina(['sheet', '-', '--format', 'docx', '--output', path], { input: TERCET }).status).toBe(0)
  expect(terzina(['syllabify', path, '--as', 'prose']).stdout.replaceAll('#', '')).toMatch(
    /Analisi metrica.*sel\|va‿o\|scu\|ra/s,
  )
})
