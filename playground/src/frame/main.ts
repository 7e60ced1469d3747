// The script of a sandboxed frame. It runs the app once: each edit gets a new frame.
import './devtools-hook.ts';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import type { SourceFile } from '../files.ts';
import type { FromFrame, ToFrame } from '../messages.ts';
import { onCommit } from './devtools-hook.ts';
import { repeat, watchActions } from './mirror.ts';
import { loadApp } from './modules.ts';
import { showInstances } from './overlay.ts';
import { RenderCounter } from './renders.ts';

// A content security policy has no say over WebRTC.
for (const name of ['RTCPeerConnection', 'webkitRTCPeerConnection']) Reflect.deleteProperty(window, name);

const send = (message: FromFrame): void => parent.postMessage(message, '*');
const report = (error: unknown): void => send({ type: 'threw', message: String(error) });

function run(scripts: SourceFile[]): void {
  const counter = new RenderCounter();
  onCommit((root) => {
    showInstances(counter.count(root));
    send({ type: 'rendered', total: counter.total });
  });
  const container = document.body.appendChild(document.createElement('main'));
  createRoot(container, { onUncaughtError: report }).render(createElement(loadApp(scripts)));
}

addEventListener('error', ({ error, message }) => report(error ?? message));
addEventListener('unhandledrejection', ({ reason }) => report(reason));
addEventListener('submit', (event) => event.preventDefault());
addEventListener('message', ({ source, data }: MessageEvent<ToFrame>) => {
  if (source !== parent) return;
  if (data.type === 'run') run(data.scripts);
  else repeat(data.action);
});
watchActions((action) => send({ type: 'acted', action }));
send({ type: 'started' });
