<script setup lang="ts">
import { nextTick, onMounted, reactive, ref, useTemplateRef } from 'vue'
import type { EngineChoice } from '../../src-shared/contract/engine.ts'
import { messageOf, textOf } from '../../src-shared/language/message.ts'
import { ask } from '../bridge/ask.ts'
import { language } from '../language/catalogue.ts'
import { common } from '../language/common.ts'
import { settings } from '../stores/settings.ts'
import EngineFields from './EngineFields.vue'
import SettingField from './SettingField.vue'
import { t } from './strings.ts'

defineEmits<{ close: [] }>()
const dialog = useTemplateRef('dialog')
const appearance = reactive({ theme: settings.theme, language: settings.language })
const engine = ref<EngineChoice | null>(null)
/** Shown here, since a notice would lie behind the dialog. */
const refusal = ref('')

onMounted(async () => {
  engine.value = await ask('engine:chosen')
  await nextTick()
  dialog.value?.showModal()
})

/** Nothing changes before this, so that no work is sent to an engine that is half set up. */
async function save(): Promise<void> {
  Object.assign(settings, appearance)
  try {
    await ask('engine:choose', engine.value!)
    dialog.value?.close()
  } catch (error) {
    refusal.value = textOf(messageOf(error), language())
  }
}
</script>

<template>
  <dialog ref="dialog" :aria-label="t.settings" @close="$emit('close')">
    <form @submit.prevent="save" @input="refusal = ''">
      <h2>{{ t.settings }}</h2>
      <SettingField v-slot="{ control }" :label="t.theme">
        <select v-model="appearance.theme" v-bind="control">
          <option v-for="name in ['system', 'light', 'dark'] as const" :key="name" :value="name">{{ t[name] }}</option>
        </select>
      </SettingField>
      <SettingField v-slot="{ control }" :label="t.language">
        <select v-model="appearance.language" v-bind="control">
          <option v-for="code in ['system', 'en', 'it'] as const" :key="code" :value="code">{{ t[code] }}</option>
        </select>
      </SettingField>
      <EngineFields v-if="engine" v-model="engine" />
      <p v-if="refusal" role="alert">{{ refusal }}</p>
      <div class="row">
        <button class="push" type="button" @click="dialog?.close()">{{ common.cancel }}</button>
        <button class="primary">{{ t.save }}</button>
      </div>
    </form>
  </dialog>
</template>

<style scoped>
/* Held at the top, so that the engines stay under the pointer while the fields below them come and go. */
dialog {
  --labels: 132px;
  width: min(600px, 90vw);
  max-height: 92vh;
  margin-top: 4vh;
}

form {
  gap: 12px;
}

p {
  margin: 0;
  color: var(--rubric);
  overflow-wrap: anywhere;
}
</style>
