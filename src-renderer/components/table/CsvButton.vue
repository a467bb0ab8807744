<script setup lang="ts">
import { ref } from 'vue'
import type { QueryName } from '../../../src-shared/analyses/registry.ts'
import { ask } from '../../bridge/ask.ts'
import { exportQuery } from '../../bridge/export-query.ts'
import { common } from '../../language/common.ts'
import { useNotices } from '../../stores/notices.ts'
import { settings } from '../../stores/settings.ts'
import SignButton from '../SignButton.vue'
import { useNotedRequest } from '../method.ts'
import type { Sheet } from './columns.ts'

/** It saves a query's table if it is given one, and otherwise the `sheet`. */
const props = defineProps<{ name: string; query?: QueryName; request?: object; sheet?(): Sheet | Promise<Sheet> }>()
const notices = useNotices()
const noted = useNotedRequest()
const isGathering = ref(false)

async function save(): Promise<void> {
  if (isGathering.value) return
  isGathering.value = true
  try {
    if (props.query)
      return await exportQuery(props.query, props.name, { ...props.request, format: 'csv' } as never, noted().remarks)
    notices.saved(
      await ask('export:table', { name: props.name, excel: settings.excel, ...noted(), ...(await props.sheet!()) }),
    )
  } finally {
    isGathering.value = false
  }
}
</script>

<template>
  <SignButton :label="common.saveAs(name, 'CSV')" @click="save">{{ isGathering ? common.working : 'CSV' }}</SignButton>
</template>
