<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef } from 'vue'
import type { ChosenMember } from '../../src-shared/contract/selections.ts'
import { folded } from '../../src-shared/text/fields.ts'
import { ask } from '../bridge/ask.ts'
import { useAnswer } from '../bridge/use-answer.ts'
import { common } from '../language/common.ts'
import { useLibrary } from '../stores/library.ts'
import { selectionAmong } from '../stores/selection.ts'
import ConditionList from './ConditionList.vue'
import { conditionOf, faultOf, typedOf } from './conditions.ts'
import CoverageLine from './CoverageLine.vue'
import MemberList from './MemberList.vue'
import type { Editing } from './store.ts'
import { t } from './strings.ts'

const props = defineProps<{ editing: Editing }>()
defineEmits<{ close: [] }>()
const library = useLibrary()
const dialog = useTemplateRef('dialog')
onMounted(() => dialog.value?.showModal())

const before = selectionAmong(props.editing.among)
const id = before?.id ?? null
const name = ref(before?.name ?? '')
const isOfLibrary = ref(!before?.members)
const ticked = ref<ChosenMember[]>(before?.members ?? [])
const rows = ref(before?.where.map(typedOf) ?? [])
const dropsGone = ref(false)
const isRemoving = ref(false)
const isBusy = ref(false)

const members = computed(() => (isOfLibrary.value ? null : ticked.value))
const gone = computed(() => (isOfLibrary.value ? [] : (before?.gone ?? [])))
const where = computed(() => rows.value.map(conditionOf))
const isSound = computed(() => !where.value.some(faultOf))
const scopes = useAnswer('selection:scopes', () => ({ members: members.value }))
const selection = computed(() => (scopes.value && isSound.value ? { scopes: scopes.value, where: where.value } : null))
const isTaken = computed(() =>
  library.selections.saved.some((other) => other.id !== id && folded(other.name) === folded(name.value)),
)

/** The dialog stays if it fails, so that nothing typed is lost. */
async function finish(change: () => Promise<void>): Promise<void> {
  isBusy.value = true
  await change().finally(() => (isBusy.value = false))
  dialog.value?.close()
}

async function save(): Promise<void> {
  const draft = { id, name: name.value, members: members.value, where: where.value, dropsGone: dropsGone.value }
  const saved = await ask('selection:save', draft)
  await library.refresh()
  props.editing.onSaved(saved)
}

const remove = (): Promise<void> => ask('selection:remove', { id: id! }).then(library.refresh)
</script>

<template>
  <dialog ref="dialog" :aria-label="t.selection" @close="$emit('close')">
    <form @submit.prevent="finish(save)">
      <h2>{{ id === null ? t.create : t.changeTitle }}</h2>
      <div>
        <label class="name">{{ t.name }}<input v-model="name" maxlength="200" :placeholder="t.nameHint" /></label>
        <small v-if="isTaken && !isBusy" role="alert">{{ t.nameTaken }}</small>
      </div>
      <fieldset>
        <legend>{{ t.from }}</legend>
        <div class="row sources">
          <label><input v-model="isOfLibrary" type="radio" name="from" :value="true" />{{ t.wholeLibrary }}</label>
          <label><input v-model="isOfLibrary" type="radio" name="from" :value="false" />{{ t.someTexts }}</label>
        </div>
        <MemberList v-if="!isOfLibrary" v-model="ticked" />
      </fieldset>
      <ConditionList v-model="rows" />
      <div class="covered">
        <CoverageLine :selection="selection" :gone="gone" />
        <label v-if="gone.length > 0"><input v-model="dropsGone" type="checkbox" />{{ t.dropGone }}</label>
      </div>
      <div v-if="isRemoving" class="row">
        <span role="alert">{{ t.removeSure }}</span>
        <button class="push" type="button" @click="isRemoving = false">{{ common.cancel }}</button>
        <button class="primary" type="button" :disabled="isBusy" @click="finish(remove)">{{ t.removeNow }}</button>
      </div>
      <div v-else class="row">
        <button v-if="id !== null" type="button" @click="isRemoving = true">{{ t.remove }}</button>
        <button class="push" type="button" @click="dialog?.close()">{{ common.cancel }}</button>
        <button class="primary" :disabled="!name.trim() || isTaken || !isSound || isBusy">{{ t.save }}</button>
      </div>
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  width: min(640px, 92vw);
}

form {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 14px;
}

.name {
  display: flex;
  gap: 10px;
  font-weight: 600;
}

.name input {
  flex: 1;
  font-weight: normal;
}

form :deep(legend) {
  margin-bottom: 6px;
  font-weight: 600;
}

.sources {
  column-gap: 18px;
}

.covered {
  display: grid;
  align-content: start;
  gap: 4px;
  min-height: 3.6em;
  padding-top: 10px;
  border-top: 1px solid var(--rule);
}
</style>
