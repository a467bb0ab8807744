<script setup lang="ts">
import { nextTick, onMounted, ref, useId, useTemplateRef, watch } from 'vue'
import { messageOf, textOf } from '../../src-shared/language/message.ts'
import { language } from '../language/catalogue.ts'
import { common } from '../language/common.ts'
import { t } from './strings.ts'
import { usePalette, type Offer } from './use-palette.ts'

const { kind } = defineProps<{ kind: 'palette' | 'recent' }>()
const emit = defineEmits<{ close: [] }>()
const dialog = useTemplateRef('dialog')
const id = useId()
const query = ref('')
const at = ref(0)
const { offers: shown, missing, found, isSettled } = usePalette(kind, query)
/** Enter was pressed before the library had answered. */
const isWaiting = ref(false)

async function step(by: number): Promise<void> {
  at.value = (at.value + by + shown.value.length) % shown.value.length || 0
  await nextTick()
  document.getElementById(`${id}-${at.value}`)?.scrollIntoView({ block: 'nearest' })
}

/** Closes first, so that the command finds the focus where the user left it. */
async function choose(choice: Offer | undefined): Promise<void> {
  if (!choice) return
  dialog.value?.close()
  emit('close')
  await nextTick()
  await choice.run()
}

watch(query, () => {
  at.value = 0
  isWaiting.value = false
})
watch(
  () => isWaiting.value && isSettled(at.value),
  (isDue) => {
    if (!isDue) return
    isWaiting.value = false
    void choose(shown.value[at.value])
  },
)
onMounted(() => dialog.value?.showModal())
</script>

<template>
  <dialog ref="dialog" closedby="any" :aria-label="t[kind]" @close="emit('close')">
    <input
      v-model="query"
      maxlength="200"
      role="combobox"
      :aria-expanded="shown.length > 0"
      :aria-controls="id"
      :aria-activedescendant="shown.length > 0 ? `${id}-${at}` : undefined"
      :aria-label="t[kind]"
      :placeholder="kind === 'recent' ? t.recent : t.paletteHint"
      @keydown.down.prevent="step(1)"
      @keydown.up.prevent="step(-1)"
      @keydown.enter.prevent="isWaiting = true"
    />
    <p v-for="text in missing" :key="text" role="status">{{ text }}</p>
    <ul v-show="shown.length > 0" :id="id" role="listbox" :aria-label="t[kind]">
      <li
        v-for="(choice, index) in shown"
        :id="`${id}-${index}`"
        :key="index"
        role="option"
        :aria-selected="index === at"
        @click="choose(choice)"
      >
        <span class="clipped">{{ choice.label }}</span> <small class="quiet push clipped">{{ choice.hint }}</small>
      </li>
    </ul>
    <p v-if="found.error" role="alert">{{ textOf(messageOf(found.error), language()) }}</p>
    <p v-else-if="shown.length + missing.length === 0" class="quiet" role="status">
      {{ found.pending ? common.working : t.noMatch }}
    </p>
  </dialog>
</template>

<style scoped>
dialog {
  width: min(640px, 90vw);
  margin-top: 12vh;
  padding: 12px;
}

input {
  width: 100%;
}

ul {
  max-height: 50vh;
  margin: 8px 0 0;
  padding: 0;
  overflow: auto;
}

li {
  display: flex;
  align-items: baseline;
  gap: 12px;
  padding: 5px 10px;
  border-left: 2px solid transparent;
  cursor: pointer;
}

small {
  flex: none;
  max-width: 50%;
}

li:hover,
[aria-selected='true'] {
  background: var(--hover);
}

[aria-selected='true'] {
  border-left-color: var(--rubric);
}

p {
  margin: 10px 10px 0;
}
</style>
