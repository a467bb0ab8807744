import { watchEffect } from 'vue'
import { VIEWS } from '../../src-shared/contract/views.ts'
import { ask } from '../bridge/ask.ts'
import { connectMenus, useCommand } from '../bridge/commands.ts'
import { listen } from '../bridge/listen.ts'
import { useCatalogue } from '../catalogue/store.ts'
import { language } from '../language/catalogue.ts'
import { useLibrary } from '../stores/library.ts'
import { usePlace } from '../stores/place.ts'
import { settings } from '../stores/settings.ts'

/** The commands that belong to no view. */
export function useShellCommands(showExport: () => void): void {
  const [library, place] = [useLibrary(), usePlace()]
  const hasCorpus = (): boolean => place.corpus !== undefined

  useCommand('open-folder', { run: () => ask('corpus:choose', { kind: 'folder' }).then(place.openCorpus) })
  useCommand('open-files', { run: () => ask('corpus:choose', { kind: 'files' }).then(place.openCorpus) })
  useCommand('open-sample', { run: () => ask('corpus:openSample').then(place.openCorpus) })
  useCommand('export', { run: showExport, enabled: () => place.works.length > 0 })
  useCommand('remove-corpus', {
    run: () => ask('corpus:remove', { corpusId: place.corpusId! }).then(library.refresh),
    enabled: hasCorpus,
  })
  const [catalogue, hasWorks] = [useCatalogue(), (): boolean => place.works.length > 0]
  useCommand('edit-catalogue', { run: catalogue.edit, enabled: hasWorks })
  useCommand('import-catalogue', { run: catalogue.importFile, enabled: hasWorks })
  useCommand('export-catalogue', { run: () => catalogue.exportFile(), enabled: hasWorks })
  useCommand('next-pane', { run: focusNextPane })
  for (const { id } of VIEWS) {
    useCommand(`view:${id}`, {
      run: () => (place.view = id),
      enabled: () => hasCorpus() || id === 'scratch',
      checked: () => place.view === id,
    })
  }
  for (const choice of ['note', 'excel'] as const) {
    useCommand(`with:${choice}`, { run: () => (settings[choice] = !settings[choice]), checked: () => settings[choice] })
  }
  for (const theme of ['system', 'light', 'dark'] as const) {
    useCommand(`theme:${theme}`, { run: () => (settings.theme = theme), checked: () => settings.theme === theme })
  }
  for (const code of ['system', 'en', 'it'] as const) {
    useCommand(`language:${code}`, { run: () => (settings.language = code), checked: () => settings.language === code })
  }

  // On its own, since setting it has every style worked out again.
  watchEffect(() => (document.documentElement.lang = language()))
  watchEffect(() => {
    document.title = place.corpus ? `${place.corpus.name} – Terzina` : 'Terzina'
  })
  watchEffect(() => ask('window:appearance', { theme: settings.theme, language: language() }))
  listen('corpus:opened', place.openCorpus)
  connectMenus()
}

function focusNextPane(): void {
  const panes = [...document.querySelectorAll<HTMLElement>('[data-pane], .sheet')].filter((pane) =>
    pane.checkVisibility(),
  )
  const next = panes[(panes.findLastIndex((pane) => pane.contains(document.activeElement)) + 1) % panes.length]
  const inner = next?.querySelector<HTMLElement>('[tabindex="0"], textarea, button:not(.unfold)')
  ;(next?.matches('[tabindex]') ? next : inner)?.focus({ preventScroll: true })
}
