/// <reference types="vite/client" />

interface Window {
  terzina: import('../src-shared/contract/bridge.ts').Bridge<File>
}
