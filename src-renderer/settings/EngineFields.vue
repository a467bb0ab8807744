<script setup lang="ts">
import { computed, useId, useTemplateRef } from 'vue'
import type { EngineChoice } from '../../src-shared/contract/engine.ts'
import { ENGINE_NAMES, MOST_WORKERS, STRATEGIES } from '../../src-shared/contract/engine-choices.ts'
import { ask } from '../bridge/ask.ts'
import { useLoaded } from '../bridge/use-answer.ts'
import SettingField from './SettingField.vue'
import { needs, t } from './strings.ts'

const choice = defineModel<EngineChoice>({ required: true })
const id = useId()
const engines = useTemplateRef('engines')
const isSpark = computed(() => choice.value.engine === 'spark')
const missing = useLoaded(
  () => isSpark.value || null,
  () => ask('engine:needs'),
  () => null,
)
const workers = computed({
  get: () => choice.value.workers ?? '',
  set: (typed) => (choice.value.workers = typed === '' ? null : typed),
})

async function chooseFolder(): Promise<void> {
  choice.value.sharedFolder = (await ask('engine:choose-folder')) ?? choice.value.sharedFolder
}

/** The button goes away, so the focus moves to what it has chosen. */
function goLocal(): void {
  choice.value.engine = 'parallel'
  engines.value?.querySelector<HTMLElement>('[value="parallel"]')?.focus()
}
</script>

<template>
  <div class="engine" role="radiogroup" :aria-labelledby="id" :aria-describedby="`${id}-hint`">
    <span :id="id">{{ t.engine }}</span>
    <div ref="engines" class="row">
      <label v-for="name in ENGINE_NAMES" :key="name">
        <input v-model="choice.engine" type="radio" name="engine" :value="name" />{{ t[name] }}
      </label>
    </div>
    <small :id="`${id}-hint`" class="quiet">{{ t[`${choice.engine}Hint`] }}</small>
  </div>
  <template v-if="isSpark && missing.value">
    <div v-if="missing.value.length > 0" class="missing" role="alert">
      <p v-for="need in missing.value" :key="need">{{ needs[`need:${need}`] }}</p>
      <button type="button" @click="goLocal">{{ t.goLocal }}</button>
    </div>
    <small v-else class="found" role="status">{{ t.found }}</small>
  </template>
  <SettingField
    v-if="choice.engine !== 'sequential'"
    v-slot="{ control }"
    :label="t.workers"
    :hint="t[`${choice.engine}Workers`]"
  >
    <input v-model="workers" v-bind="control" type="number" min="1" :max="MOST_WORKERS" :placeholder="t.automatic" />
  </SettingField>
  <template v-if="isSpark">
    <SettingField v-slot="{ control }" :label="t.master" :hint="t.masterHint">
      <input
        v-model.trim="choice.master"
        v-bind="control"
        class="long"
        maxlength="500"
        spellcheck="false"
        :placeholder="`local[${choice.workers ?? '*'}]`"
      />
    </SettingField>
    <SettingField v-slot="{ control }" :label="t.strategy" :hint="t[`${choice.strategy}Hint`]">
      <select v-model="choice.strategy" v-bind="control">
        <option v-for="name in STRATEGIES" :key="name" :value="name">{{ t[name] }}</option>
      </select>
    </SettingField>
    <SettingField v-slot="{ control }" :label="t.sharedFolder" :hint="t.sharedFolderHint">
      <input v-model.trim="choice.sharedFolder" v-bind="control" class="long" maxlength="4096" spellcheck="false" />
      <button type="button" @click="chooseFolder">{{ t.choose }}</button>
    </SettingField>
  </template>
</template>

<style scoped>
.engine {
  display: grid;
  grid-template-columns: var(--labels) minmax(0, 1fr);
  gap: 6px 0;
  padding-top: 16px;
  border-top: 1px solid var(--rule);
}

.engine .row {
  gap: 4px 18px;
}

.engine small {
  grid-column: 2;
}

.found,
.missing {
  margin-left: var(--labels);
}

.missing {
  padding-left: 12px;
  border-left: 3px solid var(--rubric);
}

.missing p {
  margin: 0 0 8px;
}

[type='number'] {
  width: 6.5em;
}

.long {
  flex: 1;
  min-width: 0;
}
</style>
