import { contextBridge, ipcRenderer, webUtils } from 'electron'
import { EVENT_CHANNEL, REQUEST_CHANNEL, type Bridge } from '../../src-shared/contract/bridge.ts'

const bridge: Bridge<File> = {
  ask: (name, request) => ipcRenderer.invoke(REQUEST_CHANNEL, name, request),
  listen(name, listener) {
    const relay = (_event: unknown, sent: string, payload: Parameters<typeof listener>[0]): void => {
      if (sent === name) listener(payload)
    }
    ipcRenderer.on(EVENT_CHANNEL, relay)
    return () => void ipcRenderer.off(EVENT_CHANNEL, relay)
  },
  pathOf: (file) => webUtils.getPathForFile(file),
}

ipcRenderer.setMaxListeners(0)
contextBridge.exposeInMainWorld('terzina', bridge)
