<script setup lang="ts">
import { ref } from 'vue'
import type { Cited } from '../../../src-shared/text/citing.ts'
import { selectionOf } from '../../../src-shared/text/selection.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import AskedFor from '../../components/AskedFor.vue'
import CitedPlace from '../../components/CitedPlace.vue'
import VerseEchoes from '../../components/echoes/VerseEchoes.vue'
import SidePanel from '../../components/SidePanel.vue'
import VerseExplained from '../../components/verse/VerseExplained.vue'
import VerseList from '../../components/verse/VerseList.vue'
import LemmaList from '../../components/words/LemmaList.vue'
import { t as wordStrings } from '../../components/words/strings.ts'
import { useViewState } from '../../stores/view-state.ts'
import { t } from './strings.ts'

const props = defineProps<{ workId: number; sectionId: number; verse: number; cited: Cited }>()
const explained = useAnswer('verse:explain', () => ({ sectionId: props.sectionId, verse: props.verse }))
/** Finding them takes a scan of the whole work, so it waits until they are asked for. */
const showsKin = ref(false)
const lemmas = useViewState('lemmas', { isOpen: false })
</script>

<template>
  <SidePanel :title="cited.citation">
    <template #title><CitedPlace :cited="cited" /></template>
    <AskedFor v-slot="{ value }" :asked="explained">
      <VerseExplained :explained="value" :stale="explained.pending" />
      <details :open="lemmas.isOpen" @toggle="lemmas.isOpen = ($event.target as HTMLDetailsElement).open">
        <summary>
          <h3>{{ wordStrings.lemmas }}</h3>
        </summary>
        <LemmaList v-if="lemmas.isOpen" :place="{ sectionId, verse }" :work-id="workId" />
      </details>
      <VerseEchoes :section-id="sectionId" :verse="verse" />
      <details :open="showsKin" @toggle="showsKin = ($event.target as HTMLDetailsElement).open">
        <summary>
          <h3>{{ t.sameRhythm }}</h3>
        </summary>
        <VerseList
          v-if="showsKin"
          :name="t.sameRhythm"
          :selection="selectionOf({ level: 'work', id: workId })"
          :filter="{ metreName: value.verse.metreName, pattern: value.verse.stresses }"
        />
      </details>
    </AskedFor>
  </SidePanel>
</template>
