import { expect, folderWith, printed, test } from './fixture.ts'

const CANZONE = `Chiare, fresche et dolci acque,
ove le belle membra
pose colei che sola a me par donna;
gentil ramo ove piacque
(con sospir’ mi rimembra)
a lei di fare al bel fiancho colonna;
herba et fior’ che la gonna
leggiadra ricoverse
co l’angelico seno;
aere sacro, sereno,
ove Amor co’ begli occhi il cor m’aperse:
date udïenza insieme
a le dolenti mie parole extreme.
`
const SECOND_STANZA = `S’egli è pur mio destino
e ’l cielo in ciò s’adopra,
ch’Amor quest’occhi lagrimando chiuda,
qualche gratia il meschino
corpo fra voi ricopra,
et torni l’alma al proprio albergo ignuda.
La morte fia men cruda
se questa spene porto
a quel dubbioso passo:
ché lo spirito lasso
non poria mai in più riposato porto
né in più tranquilla fossa
fuggir la carne travagliata et l’ossa.
`
const FILES = { 'canzone.txt': `${CANZONE}\n${SECOND_STANZA}`, 'stanza.txt': CANZONE }

test('a form is shown with its structure and its reason, and a doubtful one as doubtful', async ({ app }) => {
  const { page } = app
  const folder = folderWith(app, FILES)
  await app.openFolder(folder)
  await app.settled()
  const panel = page.getByRole('complementary')

  await app.work('canzone').click()
  await app.line('se questa spene porto').click()
  await expect(panel.getByRole('list', { name: 'Structure' }).getByRole('listitem')).toHaveText([
    /abC\s*piede/,
    /abC\s*piede/,
    /c\s*chiave/,
    /deeDfF\s*sirma/,
  ])
  await expect(panel).toContainText('It repeats a stanza of two piedi and a sirma.')
  await expect(panel).toContainText('equivocal: porto')

  await app.show('Metre')
  await page.getByLabel('Work', { exact: true }).selectOption('All works')
  await page.getByRole('button', { name: 'Forms' }).click()
  const poems = page.getByRole('grid', { name: 'Poems and their forms' }).getByRole('row').filter({ hasText: 'Chiare' })
  await expect(poems).toHaveText([/canzone\s*abC abC c deeDfF/, /canzone, isolated stanza \(\?\)/])
  await poems.last().click()
  await page.getByLabel('Doubtful or unknown').check()
  await expect(poems).toHaveCount(1)
  const doubtful = JSON.parse(printed('poems', folder, '--doubtful', '--format', 'json'))
  expect(doubtful).toMatchObject([{ document: 'stanza.txt', doubtful: true }])
  await expect(panel).toContainText(doubtful[0].reason)

  await page.getByRole('button', { name: 'Kinds of rhyme' }).click()
  await page.getByRole('combobox', { name: 'Kind', exact: true }).selectOption('inclusive')
  const inclusive = JSON.parse(printed('rhymes', folder, '--kind', 'inclusive', '--format', 'json'))
  expect(inclusive.map(({ word }) => word)).toEqual(expect.arrayContaining(['fossa', 'ossa']))
  const rows = page.getByRole('grid', { name: 'Kinds of rhyme' }).getByRole('row').filter({ hasText: 'inclusive' })
  await expect(rows).toHaveCount(inclusive.length)
  await rows.filter({ hasText: 'tranquilla fossa' }).click()
  await expect(app.line('tranquilla fossa')).toBeVisible()
})
