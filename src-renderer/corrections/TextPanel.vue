<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef } from 'vue'
import { changedWords } from '../../src-shared/analyses/spelling/emendation.ts'
import { LONGEST_REPLACEMENT } from '../../src-shared/contract/proofreading.ts'
import { ask } from '../bridge/ask.ts'
import SidePanel from '../components/SidePanel.vue'
import { useNotices } from '../stores/notices.ts'
import { useSession } from '../stores/proofreading.ts'
import { t } from './strings.ts'

/** `found` stands at `start` in the section as it is shown. */
const props = defineProps<{ sectionId: number; start: number; found: string }>()
const emit = defineEmits<{ close: [] }>()
const shown = props.found.replace(/\s/g, ' ')
const [typed, isBusy, field] = [ref(shown), ref(false), useTemplateRef('field')]
const change = computed(() => changedWords(shown, typed.value.trim()))
onMounted(() => {
  field.value?.focus()
  field.value?.select()
})

async function accept(): Promise<void> {
  if (change.value === null || isBusy.value) return
  const [{ sectionId }, { start, end, replacement }] = [props, change.value]
  const found = props.found.slice(start, end)
  isBusy.value = true
  try {
    const spot = await ask('proof:locate', { sectionId, start: props.start + start, found })
    if (spot === null) return useNotices().say(t.alreadyDecided)
    const decisions = [{ sectionId, start: spot.start, found, replacement }]
    await useSession().take({ spot: { ...spot, sectionId, found }, decisions, learnt: null })
    useNotices().say(t.textChanged(found, replacement))
    emit('close')
  } finally {
    isBusy.value = false
  }
}
</script>

<template>
  <SidePanel :title="t.correctText" @close="emit('close')">
    <form @submit.prevent="accept">
      <p class="book" lang="it">{{ found }}</p>
      <input
        ref="field"
        v-model="typed"
        type="text"
        class="book"
        lang="it"
        spellcheck="false"
        :aria-label="t.changeTo"
        :maxlength="LONGEST_REPLACEMENT"
      />
      <button class="primary" :disabled="change === null || isBusy">{{ t.change }}</button>
      <p class="quiet">{{ t.correctTextHint }}</p>
    </form>
  </SidePanel>
</template>

<style scoped>
input {
  width: 100%;
  margin-bottom: 8px;
  font-variant-ligatures: none;
}
</style>
