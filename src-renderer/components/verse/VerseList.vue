<script setup lang="ts">
import type { VerseFilter } from '../../../src-shared/analyses/metre/verse-index.ts'
import type { Selection } from '../../../src-shared/text/selection.ts'
import { ask } from '../../bridge/ask.ts'
import { common } from '../../language/common.ts'
import CitationList from '../CitationList.vue'

defineProps<{ name: string; selection: Selection; filter: VerseFilter }>()
</script>

<template>
  <CitationList
    :name="name"
    :request="{ selection, ...filter }"
    exported="verses"
    :load="(request) => ask('verses:citations', request)"
    :counter="common.verses"
  />
</template>
