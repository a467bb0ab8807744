<script setup lang="ts">
import { computed } from 'vue'
import { ACCURACY_COLUMNS } from '../../../src-shared/analyses/authorship/columns.ts'
import { shownColumns } from '../../components/table/columns.ts'
import DataTable from '../../components/table/DataTable.vue'
import { usePlace } from '../../stores/place.ts'
import type { Request } from './request.ts'
import { t } from './strings.ts'

defineProps<{ request: Request }>()
const place = usePlace()
const NAME = { width: 'minmax(9em, 3fr)' }
const columns = computed(() => shownColumns(ACCURACY_COLUMNS, { candidate: NAME, work: NAME, mistaken_for: NAME }))
</script>

<template>
  <div class="panes">
    <div class="sheet">
      <slot />
      <DataTable
        :title="t.ownWorks"
        :columns="columns"
        :height="14"
        :request="request"
        query="attribute:accuracy"
        @choose="place.open($event.passage)"
      />
      <p class="quiet">{{ t.ownWorksHint }}</p>
    </div>
  </div>
</template>
