<script setup lang="ts">
import GlossaryTerm from '../../glossary/GlossaryTerm.vue'
import { t } from './strings.ts'
</script>

<template>
  <ul class="row marks quiet" :aria-label="t.key">
    <slot />
    <li>
      <span class="book" lang="it">va<span class="synalepha">&nbsp;</span>o</span> <GlossaryTerm name="synalepha" />
    </li>
    <li>
      <span class="book" lang="it">via<span class="dialepha">&nbsp;</span>e</span> <GlossaryTerm name="dialepha" />
    </li>
    <li>
      <span class="book" lang="it">m<span class="syneresis">io</span></span> <GlossaryTerm name="syneresis" />
    </li>
    <li>
      <span class="book" lang="it">s<span class="dieresis cut">i</span>o</span> <GlossaryTerm name="dieresis" />
    </li>
    <li class="enjambements">
      <span class="book hooks"><span data-runs-on="strong" /><span data-runs-on="weak" /></span>
      <GlossaryTerm name="enjambement" />: {{ t.strongOrWeak }}
    </li>
    <li>† <GlossaryTerm name="irregular" /></li>
    <li>? <GlossaryTerm name="doubtful" /></li>
    <li>✎ <GlossaryTerm name="corrected" /></li>
    <li>✓ <GlossaryTerm name="checked" /></li>
  </ul>
</template>

<style scoped>
ul {
  align-items: baseline;
  justify-content: center;
  gap: 4px 22px;
  margin: 28px 0 0;
  padding: 14px 0 0;
  border-top: 1px solid var(--rule);
  font-size: 12px;
  list-style: none;
}

.hooks span {
  margin-right: 0.8em;
}

:slotted(.book),
.book {
  color: var(--ink);
}
</style>
