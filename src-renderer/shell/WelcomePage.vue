<script setup lang="ts">
import { runCommand } from '../bridge/commands.ts'
import { t } from './strings.ts'
</script>

<template>
  <main>
    <h1>Terzina</h1>
    <p class="motto">{{ t.motto }}</p>
    <div class="row">
      <button class="primary" autofocus @click="runCommand('open-folder')">{{ t.openFolder }}</button>
      <button @click="runCommand('open-files')">{{ t.openFiles }}</button>
      <button @click="runCommand('open-sample')">{{ t.openSample }}</button>
      <button @click="runCommand('view:scratch')">{{ t.tryScratch }}</button>
    </div>
    <p class="quiet">{{ t.dropHint }}</p>
  </main>
</template>

<style scoped>
main {
  display: grid;
  place-content: center;
  justify-items: center;
  height: 92%;
  padding: 24px;
  text-align: center;
}

h1 {
  color: var(--rubric);
  font-size: 76px;
  font-style: italic;
}

.motto {
  margin: 0 0 40px;
  font: 24px var(--book);
}

.row {
  justify-content: center;
  gap: 10px;
}

button {
  padding: 8px 18px;
  font-size: 14px;
}

.quiet {
  max-width: 34em;
  margin-top: 24px;
}
</style>
