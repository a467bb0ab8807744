<script setup lang="ts">
import { computed } from 'vue'
import type { ExplainedWord } from '../../../src-shared/contract/verse.ts'
import SidePanel from '../../components/SidePanel.vue'
import BoundaryList from '../../components/verse/BoundaryList.vue'
import SyllableRow from '../../components/verse/SyllableRow.vue'
import { t as verseWords } from '../../components/verse/strings.ts'
import LemmaList from '../../components/words/LemmaList.vue'
import { t as wordStrings } from '../../components/words/strings.ts'
import GlossaryTerm from '../../glossary/GlossaryTerm.vue'
import { common } from '../../language/common.ts'
import { settings } from '../../stores/settings.ts'
import { t } from './strings.ts'

/** By the syllables that follow the stress. */
const KINDS = ['tronca', 'piana', 'sdrucciola', 'bisdrucciola']

const { word } = defineProps<{ word: ExplainedWord; workId: number; sectionId: number }>()
const kind = computed(() => word.stress !== null && KINDS[word.syllables.length - word.stress])
</script>

<template>
  <SidePanel :title="word.text">
    <p v-if="settings.mode === 'verse' || settings.mode === 'rules'" class="quiet">{{ t.dictionaryOnly }}</p>
    <p v-if="word.syllables.length === 0">{{ t.noVowel }}</p>
    <template v-else>
      <SyllableRow :reading="{ syllables: word.syllables, stresses: word.stress === null ? [] : [word.stress] }" />
      <p role="status">
        {{ common.syllables(word.syllables.length)
        }}<template v-if="kind"
          >, {{ t.stressOn(word.stress!) }} (<GlossaryTerm name="ending" :label="kind" />)</template
        >
      </p>
    </template>
    <template v-if="word.boundaries.length > 0">
      <h3>{{ verseWords.boundaries }}</h3>
      <BoundaryList :syllables="word.syllables" :boundaries="word.boundaries" />
    </template>
    <p v-if="kind" class="quiet">{{ t.likeliest }}</p>
    <h3>{{ wordStrings.lemma }}</h3>
    <LemmaList :place="{ sectionId, start: word.start, end: word.end }" :work-id="workId" />
    <p class="quiet">{{ t.wordKeys }}</p>
  </SidePanel>
</template>
