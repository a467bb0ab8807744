<script setup lang="ts">
import { ref } from 'vue'
import { runCommand } from '../../bridge/commands.ts'
import EmptyState from '../../components/EmptyState.vue'
import CorrectionList from '../../components/verse/CorrectionList.vue'
import { common } from '../../language/common.ts'
import RulingList from '../../rulings/RulingList.vue'
import { useRulings } from '../../rulings/store.ts'
import { useCorrections } from '../../stores/corrections.ts'
import { t } from './strings.ts'

const AT_ONCE = 200

const corrections = useCorrections()
const rulings = useRulings()
const shown = ref(AT_ONCE)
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
      <CorrectionList :corrections="corrections.inForce.slice(-shown).reverse()" />
      <button v-if="shown < corrections.inForce.length" @click="shown += AT_ONCE">{{ common.more }}</button>
      <RulingList />
    </div>
  </div>
</template>
