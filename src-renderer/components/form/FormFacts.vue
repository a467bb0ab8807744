<script setup lang="ts">
import { textOf } from '../../../src-shared/language/message.ts'
import { isDoubtful, type Verdict } from '../../../src-shared/verse/form/forms.ts'
import type { Part, PartName } from '../../../src-shared/verse/form/structure.ts'
import type { StanzaLink } from '../../../src-shared/verse/rhyme/stanza-links.ts'
import GlossaryTerm from '../../glossary/GlossaryTerm.vue'
import { language } from '../../language/catalogue.ts'
import { percent } from '../../language/numbers.ts'
import { t } from './strings.ts'

/** `part` is the one to mark, where a verse stands. */
defineProps<{ verdict: Verdict; parts: readonly Part[]; links: readonly StanzaLink[]; part?: PartName | null }>()
</script>

<!-- A poem's form, the grounds for it, and its structure with the name of each part under its letters. -->
<template>
  <div class="form-facts">
    <p>
      <GlossaryTerm v-if="verdict.form" :name="verdict.form" /><template v-else>{{ t.noForm }}</template
      ><template v-for="name in [verdict.variety ?? [], links].flat()" :key="name"
        >, <GlossaryTerm :name="name" /></template
      ><span v-if="isDoubtful(verdict.form, verdict.confidence)" class="doubt">
        (<GlossaryTerm name="doubtful form" :label="t.doubtful" />)</span
      >
    </p>
    <ol v-if="parts.length > 0" :aria-label="t.structure">
      <li v-for="({ name, scheme }, index) in parts" :key="index" :class="{ own: name !== null && name === part }">
        <span class="book"
          ><GlossaryTerm v-if="name === null" name="structure" :label="scheme" /><template v-else>{{
            scheme
          }}</template></span
        >
        <small v-if="name" class="quiet"><GlossaryTerm :name="name" /></small>
      </li>
    </ol>
    <small class="quiet">
      {{ textOf(verdict.reason, language()) }}
      <template v-if="verdict.form">{{ t.confidence(percent(verdict.confidence, 0)) }}</template>
    </small>
  </div>
</template>

<style scoped>
p {
  margin: 0;
}

.doubt,
.own .book {
  color: var(--rubric);
}

ol {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 12px;
  margin: 6px 0;
  padding: 0;
  list-style: none;
}

li {
  display: grid;
  align-content: start;
  overflow-wrap: anywhere;
}

small {
  display: block;
}
</style>
