<script setup lang="ts">
import { computed, ref } from 'vue'
import { selectionOf } from '../../../src-shared/text/selection.ts'
import { runCommand } from '../../bridge/commands.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import EmptyState from '../../components/EmptyState.vue'
import CorrectionList from '../../components/verse/CorrectionList.vue'
import { common } from '../../language/common.ts'
import RulingList from '../../rulings/RulingList.vue'
import { useRulings } from '../../rulings/store.ts'
import { useCorrections } from '../../stores/corrections.ts'
import { useLibrary } from '../../stores/library.ts'
import { t } from './strings.ts'

const AT_ONCE = 200

const corrections = useCorrections()
const rulings = useRulings()
const library = useLibrary()
const shown = ref(AT_ONCE)
/** A reviewed canto's marks would bury its corrections. */
const listsChecked = ref(false)
const marks = computed(() => corrections.inForce.filter(({ action }) => action === 'checked').length)
const listed = computed(() => corrections.inForce.filter(({ action }) => listsChecked.value || action !== 'checked'))
const places = useAnswer('verses:corrected', () => {
  const scopes = library.corpora?.map(({ id }) => ({ level: 'corpus', id }) as const) ?? []
  return scopes.length > 0 && corrections.inForce.length > 0 ? { selection: selectionOf(...scopes) } : null
})
</script>

<template>
  <div class="sheet">
    <EmptyState
      v-if="corrections.inForce.length + rulings.inForce.length === 0"
      :title="t.noCorrections"
      :hint="t.noCorrectionsHint"
    >
      <button @click="runCommand('import-corrections')">{{ t.import }}</button>
    </EmptyState>
    <div v-else class="column">
      <div class="row">
        <h2>{{ t.corrections }}</h2>
        <button class="push" @click="runCommand('import-corrections')">{{ t.import }}</button>
        <button @click="runCommand('export-corrections')">{{ common.export }}</button>
      </div>
      <p class="quiet">{{ t.correctionsHint }}</p>
      <p v-if="marks > 0">
        <label><input v-model="listsChecked" type="checkbox" />{{ t.showChecked(marks) }}</label>
      </p>
      <p v-if="places.error" role="status">{{ places.error.message }}</p>
      <CorrectionList :corrections="listed.slice(-shown).reverse()" :places="places.value" :seeking="places.pending" />
      <button v-if="shown < listed.length" @click="shown += AT_ONCE">{{ common.more }}</button>
      <RulingList />
    </div>
  </div>
</template>
