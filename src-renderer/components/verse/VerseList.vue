<script setup lang="ts">
import type { Scope } from '../../../src-shared/contract/message.ts'
import type { VerseFilter } from '../../../src-shared/contract/metre.ts'
import { ask } from '../../bridge/ask.ts'
import { common } from '../../language/common.ts'
import CitationList from '../CitationList.vue'

defineProps<{ name: string; scope: Scope; filter: VerseFilter }>()
</script>

<template>
  <CitationList
    :name="name"
    :request="{ scope, filter }"
    :load="(request) => ask('metre:verses', request)"
    :counter="common.verses"
  />
</template>
