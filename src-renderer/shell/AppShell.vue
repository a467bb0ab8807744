<script setup lang="ts">
import { ref } from 'vue'
import { isOffered, runCommand, useCommand } from '../bridge/commands.ts'
import { useLoaded } from '../bridge/use-answer.ts'
import AskedFor from '../components/AskedFor.vue'
import SignButton from '../components/SignButton.vue'
import GlossaryDialog from '../glossary/GlossaryDialog.vue'
import { glossary } from '../glossary/store.ts'
import RecoveryPage from '../library/RecoveryPage.vue'
import RenameDialog from '../library/RenameDialog.vue'
import { useUpkeep } from '../library/upkeep.ts'
import SelectionDialog from '../selections/SelectionDialog.vue'
import { useSelectionDialog } from '../selections/store.ts'
import SettingsDialog from '../settings/SettingsDialog.vue'
import { useLibrary } from '../stores/library.ts'
import { usePlace } from '../stores/place.ts'
import ActivityList from './ActivityList.vue'
import CommandPalette from './CommandPalette.vue'
import { useCorrectionCommands } from './correction-commands.ts'
import DropTarget from './DropTarget.vue'
import ExportDialog from './ExportDialog.vue'
import LibraryTree from './LibraryTree.vue'
import NoticeList from './NoticeList.vue'
import { useShellCommands } from './shell-commands.ts'
import { useTrailCommands } from './trail-commands.ts'
import ViewTabs from './ViewTabs.vue'
import WelcomePage from './WelcomePage.vue'
import { t } from './strings.ts'

const [library, place] = [useLibrary(), usePlace()]
const opening = useLoaded(
  () => 'once',
  library.refresh,
  () => null,
)
const isExporting = ref(false)
useShellCommands(() => (isExporting.value = true))
useCorrectionCommands()
useTrailCommands()
useCommand('glossary', { run: () => (glossary.opened ??= {}) })
const palette = ref<'palette' | 'recent' | null>(null)
useCommand('palette', { run: () => (palette.value = 'palette') })
useCommand('open-recent', { run: () => (palette.value = 'recent'), enabled: () => Boolean(library.corpora?.length) })
const selecting = useSelectionDialog()
useCommand('new-selection', {
  run: () => (selecting.editing ??= { among: null, onSaved: place.selectAmong }),
  enabled: () => place.works.length > 0,
})
const isSetting = ref(false)
useCommand('settings', { run: () => (isSetting.value = true) })
/** Matters only in a narrow window, where the library is folded away. */
const showsLibrary = ref(false)
const upkeep = useUpkeep()
</script>

<template>
  <RecoveryPage v-if="upkeep.fault" :fault="upkeep.fault" />
  <div
    v-else-if="library.corpora && (library.corpora.length > 0 || place.view === 'scratch')"
    class="shell"
    :class="{ folded: !showsLibrary }"
  >
    <nav :aria-label="t.library">
      <div class="row head">
        <h1>Terzina</h1>
        <div class="push">
          <SignButton
            v-for="(sign, id) in { back: '←', forward: '→', palette: '⋯' } as const"
            :key="id"
            :disabled="!isOffered(id)"
            :label="t[id]"
            @click="runCommand(id)"
            >{{ sign }}</SignButton
          >
        </div>
      </div>
      <LibraryTree />
      <footer>
        <ActivityList />
        <button class="open" @click="runCommand('open-folder')">{{ t.openFolder }}</button>
      </footer>
    </nav>
    <ViewTabs>
      <SignButton class="unfold" :label="t.library" :aria-expanded="showsLibrary" @click="showsLibrary = !showsLibrary"
        >☰</SignButton
      >
    </ViewTabs>
  </div>
  <WelcomePage v-else-if="library.corpora" />
  <AskedFor v-else v-slot="{}" :asked="opening" />
  <ExportDialog v-if="isExporting" @close="isExporting = false" />
  <RenameDialog v-if="upkeep.renaming" :corpus="upkeep.renaming" @close="upkeep.renaming = null" />
  <CommandPalette v-if="palette" :key="palette" :kind="palette" @close="palette = null" />
  <SelectionDialog v-if="selecting.editing" :editing="selecting.editing" @close="selecting.editing = null" />
  <SettingsDialog v-if="isSetting" @close="isSetting = false" />
  <GlossaryDialog v-if="glossary.opened" />
  <DropTarget />
  <NoticeList />
</template>

<style scoped>
.shell {
  display: grid;
  grid-template: 100% / clamp(150px, 19%, 260px) minmax(0, 1fr);
  height: 100%;
}

nav {
  display: flex;
  flex-direction: column;
  border-right: 1px solid var(--rule);
  background: var(--margin);
}

.head {
  gap: 0;
  padding: 10px 8px 8px 16px;
}

h1 {
  color: var(--rubric);
  font-size: 24px;
  font-style: italic;
}

footer {
  display: grid;
  grid-template-columns: 100%;
  gap: 12px;
  padding: 12px;
}

@media (width >= 800px) {
  .unfold {
    display: none;
  }
}

/* Work in progress stays in sight, under the view. */
@media (width < 800px) {
  .shell.folded {
    grid-template: minmax(0, 1fr) auto / 100%;

    nav {
      order: 1;
      border: 0;
    }

    nav > :not(footer),
    .open,
    footer:not(:has([role='progressbar'])) {
      display: none;
    }

    footer {
      padding-block: 4px;
    }
  }
}
</style>
