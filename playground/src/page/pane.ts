import * as v from 'valibot';
import { h } from '../../../packages/cli/src/page/dom.ts';
import type { SourceFile } from '../files.ts';
import { type Action, FromFrame, type ToFrame } from '../messages.ts';

const LONGEST_MESSAGE = 2000;

/** One running app, in a frame that has an origin of its own and so cannot touch the page. */
export class Pane {
  readonly element: HTMLElement;
  readonly verdict = h('span', { class: 'badge cached', hidden: '' });
  renders = 0;
  private readonly total = h('b', {}, '0');
  private readonly unit = h('span', {}, ' renders');
  private readonly error = h('p', { class: 'callout skipped', role: 'alert', hidden: '' });
  private readonly screen = h('div', { class: 'screen' }, this.error);
  private frame: HTMLIFrameElement | undefined;
  private scripts: SourceFile[] = [];

  constructor(
    private readonly title: string,
    private readonly listener: { onAction(action: Action): void; onChange(): void },
  ) {
    const score = h('p', { class: 'score' }, this.verdict, h('span', { role: 'status' }, this.total, this.unit));
    this.element = h(
      'section',
      { class: 'app', 'aria-label': title },
      h('header', {}, h('h2', {}, title), score),
      this.screen,
    );
    addEventListener('message', ({ source, data }) => {
      if (source && source === this.frame?.contentWindow && v.is(FromFrame, data)) this.receive(data);
    });
  }

  get hasFailed(): boolean {
    return !this.error.hidden;
  }

  /** The old frame stays in view until the new one has something to show. */
  run(scripts: SourceFile[]): void {
    if (this.frame?.classList.contains('starting')) this.frame.remove();
    const frame = h('iframe', {
      title: this.title,
      class: 'starting',
      sandbox: 'allow-scripts allow-forms',
      srcdoc: FRAME_DOCUMENT,
    });
    let loads = 0;
    frame.addEventListener('load', () => {
      if (++loads === 1 || frame !== this.frame) return;
      this.stop();
      this.fail('The app tried to open another page, which the playground does not allow.');
    });
    this.frame = frame;
    this.scripts = scripts;
    this.screen.prepend(frame);
    this.reset();
  }

  stop(): void {
    this.frame = undefined;
    this.reveal();
    this.reset();
  }

  repeat(action: Action): void {
    this.send({ type: 'repeat', action });
  }

  private send(message: ToFrame): void {
    this.frame?.contentWindow?.postMessage(message, '*');
  }

  private receive(message: FromFrame): void {
    switch (message.type) {
      case 'started':
        // A frame that reloads itself says this again, and gets nothing.
        if (this.frame?.classList.contains('starting')) this.send({ type: 'run', scripts: this.scripts });
        return;
      case 'rendered':
        this.reveal();
        return this.setRenders(message.total);
      case 'threw':
        this.reveal();
        return this.fail(message.message.slice(0, LONGEST_MESSAGE));
      case 'acted':
        return this.listener.onAction(message.action);
    }
  }

  private reveal(): void {
    for (const frame of this.screen.querySelectorAll('iframe')) if (frame !== this.frame) frame.remove();
    this.frame?.classList.remove('starting');
  }

  private reset(): void {
    this.error.hidden = true;
    this.setRenders(0);
  }

  private fail(message: string): void {
    this.error.textContent = message;
    this.error.hidden = false;
    this.listener.onChange();
  }

  private setRenders(renders: number): void {
    this.renders = renders;
    this.total.textContent = renders.toLocaleString('en');
    this.unit.textContent = renders === 1 ? ' render' : ' renders';
    this.listener.onChange();
  }
}
