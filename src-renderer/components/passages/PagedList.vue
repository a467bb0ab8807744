<script setup lang="ts" generic="Name extends QueryName">
import { ref, useTemplateRef, watch } from 'vue'
import type { QueryAnswer, QueryName, QueryRequest } from '../../../src-shared/analyses/registry.ts'
import type { Rows } from '../../../src-shared/table/rows-in-range.ts'
import { ask } from '../../bridge/ask.ts'
import { useLoaded } from '../../bridge/use-answer.ts'
import { common } from '../../language/common.ts'
import AskedFor from '../AskedFor.vue'
import { passageWords as t } from './strings.ts'

const limit = 20

type Row = QueryAnswer<Name> extends Rows<infer Own> ? Own : never

/** `revision` is as `useAnswer` takes it. The page stays when it changes. */
const props = defineProps<{ query: Name; request: QueryRequest<Name>; revision?: () => unknown }>()
defineSlots<{ default(props: { row: Row }): unknown }>()
const root = useTemplateRef('root')
const offset = ref(0)
watch(
  () => JSON.stringify(props.request),
  () => (offset.value = 0),
)
const page = useLoaded(
  () => ({ ...props.request, offset: offset.value, limit }),
  async (request) => ({ ...((await ask(props.query, ...([request] as never))) as Rows<Row>), offset: request.offset }),
  props.revision,
)

function turn(by: number): void {
  offset.value += by * limit
  root.value?.scrollIntoView({ block: 'start' })
}
</script>

<!-- Passages are of any height, so they come a page at a time and not in a scrolling table. -->
<template>
  <div ref="root" class="paged">
    <AskedFor v-slot="{ value }" :asked="page">
      <p v-if="value.total === 0" class="quiet">{{ common.nothing }}</p>
      <ol>
        <li v-for="(row, index) in value.rows" :key="index"><slot :row="row" /></li>
      </ol>
      <nav v-if="value.total > limit || offset > 0" class="row">
        <button :disabled="offset === 0" :aria-label="t.earlier" @click="turn(-1)">‹</button>
        <span class="quiet">{{ t.range(value.offset + 1, value.offset + value.rows.length, value.total) }}</span>
        <button :disabled="offset + limit >= value.total" :aria-label="t.later" @click="turn(1)">›</button>
      </nav>
    </AskedFor>
  </div>
</template>

<style scoped>
.paged {
  scroll-margin-top: 56px;
}

ol {
  margin: 0;
  padding: 0;
  list-style: none;
}

li {
  padding: 12px 0;
  border-top: 1px solid var(--rule);
}

nav {
  justify-content: center;
  gap: 14px;
  padding-top: 10px;
}
</style>
