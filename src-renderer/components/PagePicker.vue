<script setup lang="ts" generic="Name extends string">
import { common } from '../language/common.ts'

/** The keys of `pages` are the pages, in order, and `labels` has a word for each. */
defineProps<{ pages: Record<Name, unknown>; labels: Record<NoInfer<Name>, string> }>()
const chosen = defineModel<Name>({ required: true })
</script>

<!-- It stands first in a view's toolbar, so that it stays in place from page to page. -->
<template>
  <div class="row" role="group" :aria-label="common.pages">
    <button
      v-for="name in Object.keys(pages) as Name[]"
      :key="name"
      class="bare"
      :aria-pressed="chosen === name"
      @click="chosen = name"
    >
      {{ labels[name] }}
    </button>
  </div>
</template>
