<script setup lang="ts">
import { ref } from 'vue'
import { LONGEST_REPLACEMENT } from '../../../src-shared/contract/proofreading.ts'
import { textOf } from '../../../src-shared/language/message.ts'
import { ask } from '../../bridge/ask.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import AskedFor from '../../components/AskedFor.vue'
import SignButton from '../../components/SignButton.vue'
import { language } from '../../language/catalogue.ts'
import { common } from '../../language/common.ts'
import { useLibrary } from '../../stores/library.ts'
import { useNotices } from '../../stores/notices.ts'
import { useSession } from '../../stores/proofreading.ts'
import { t } from './strings.ts'

const [library, session, notices] = [useLibrary(), useSession(), useNotices()]
const { chosen } = session
const stored = useAnswer(
  'proof:dictionaries',
  () => undefined,
  () => [session.moves, session.round],
)
const typed = ref('')

async function addList(kind: 'file' | 'folder'): Promise<void> {
  const added = await ask('proof:add-list', kind)
  if (added === null) return
  chosen.lists.push(added.id)
  session.round++
  const warnings = added.warnings.slice(0, 3).map((warning) => textOf(warning, language()))
  if (warnings.length > 0) notices.say(warnings.join('; '))
}

async function removeList(id: number): Promise<void> {
  await ask('proof:remove-list', id)
  chosen.lists = chosen.lists.filter((other) => other !== id)
  session.round++
}

async function addWords(): Promise<void> {
  const words = typed.value.match(/[^\s,;]+/g) ?? []
  typed.value = ''
  for (const word of words) await session.setWord(word, true)
}
</script>

<template>
  <div class="panes">
    <div class="sheet">
      <AskedFor v-slot="{ value }" :asked="stored">
        <div class="column">
          <h2>{{ t.dictionaries }}</h2>
          <p>
            <label><input v-model="chosen.builtIn" type="checkbox" />{{ t.builtIn }}</label>
          </p>

          <h3>{{ t.corpora }}</h3>
          <p class="quiet">{{ t.corporaHint }}</p>
          <p v-for="{ id, name } in library.corpora" :key="id">
            <label><input v-model="chosen.corpora" type="checkbox" :value="id" />{{ name }}</label>
          </p>

          <h3>{{ t.lists }}</h3>
          <p class="quiet">{{ t.listsHint }}</p>
          <p v-for="{ id, name, size } in value.lists" :key="id" class="row">
            <label><input v-model="chosen.lists" type="checkbox" :value="id" />{{ name }}</label>
            <span class="quiet">{{ t.size(size) }}</span>
            <SignButton :label="t.remove(name)" @click="removeList(id)">✕</SignButton>
          </p>
          <p class="row">
            <button @click="addList('file')">{{ t.addFile }}</button>
            <button @click="addList('folder')">{{ t.addFolder }}</button>
          </p>

          <h3>{{ t.own }}</h3>
          <form class="row" @submit.prevent="addWords">
            <input
              v-model="typed"
              type="text"
              spellcheck="false"
              :maxlength="LONGEST_REPLACEMENT"
              :aria-label="t.own"
            />
            <button :disabled="typed.trim() === ''">{{ t.add }}</button>
            <button
              type="button"
              :disabled="value.words.length === 0"
              @click="ask('proof:export-words').then(notices.saved)"
            >
              {{ common.export }}
            </button>
          </form>
          <p class="row">
            <span v-for="word in value.words" :key="word">
              <span class="book">{{ word }}</span>
              <SignButton :label="t.remove(word)" @click="session.setWord(word, false)">✕</SignButton>
            </span>
          </p>
        </div>
      </AskedFor>
    </div>
  </div>
</template>

<style scoped>
h3 {
  margin-top: 28px;
}

p,
form {
  margin: 8px 0;
}
</style>
