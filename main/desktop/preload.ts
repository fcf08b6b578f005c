import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge } from '../wire.ts';
import { CALL, LISTEN, PUSH } from './channels.ts';

const bridge: Bridge = {
  // As JSON, so that a call means the same here as on a WebSocket.
  call: (call) => ipcRenderer.invoke(CALL, JSON.parse(JSON.stringify(call))),
  listen: (listener) => {
    ipcRenderer.on(PUSH, (_event, push: string) => listener(push));
    ipcRenderer.send(LISTEN);
  },
  // Electron 29 brought webUtils, and 32 took File.path away.
  pathOf: (file) => (webUtils ? webUtils.getPathForFile(file) : (file as File & { path: string }).path),
};

contextBridge.exposeInMainWorld('bellpost', bridge);
