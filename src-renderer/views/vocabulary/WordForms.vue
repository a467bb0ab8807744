<script setup lang="ts">
import { ref } from 'vue'
import type { Request } from '../../../src-shared/contract/contract.ts'
import FormList, { type FormQuery } from '../../components/words/FormList.vue'
import { t } from '../../components/words/strings.ts'

const { request } = defineProps<{ query: FormQuery; request: Request<FormQuery> }>()
const form = defineModel<string[] | null>({ required: true })
/** Written words are counted without the tagger, so their readings wait until they are asked for. */
const isOpen = ref(request.countBy !== 'written')

function toggle(event: Event): void {
  isOpen.value = (event.target as HTMLDetailsElement).open
  form.value = null
}
</script>

<template>
  <details :open="isOpen" @toggle="toggle">
    <summary>
      <h3>{{ t.forms }}</h3>
    </summary>
    <FormList v-if="isOpen" v-model:form="form" :query="query" :request="request" />
  </details>
</template>

<style scoped>
details {
  margin-bottom: 14px;
}

summary {
  margin-top: 8px;
}
</style>
