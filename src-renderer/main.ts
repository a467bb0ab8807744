import '@fontsource/eb-garamond/400.css'
import '@fontsource/eb-garamond/400-italic.css'
import '@fontsource/eb-garamond/600.css'
import './styles/theme.css'
import './styles/base.css'
import './styles/controls.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { Refusal } from '../src-shared/language/message.ts'
import { number } from './language/numbers.ts'
import AppShell from './shell/AppShell.vue'
import { useNotices } from './stores/notices.ts'
import { loadTyped } from './stores/typed.ts'

const app = createApp(AppShell).use(createPinia())
const { report } = useNotices()
app.config.errorHandler = report
window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  report(event.reason)
})
window.terzina.listen('problem', (problem) => report(new Refusal(problem)))
void loadTyped()
app.mount('#app')

// Or the first page would be set twice: in another face, and again when ours has loaded.
for (const face of ['400', 'italic 400', '600']) void document.fonts.load(`${face} 1em "EB Garamond"`)
// The first number that is formatted loads the language's data, which would hold up the first page.
requestIdleCallback(() => number(0))
