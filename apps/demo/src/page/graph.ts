import { isCached } from 'cachedprop';
import type { Classifier } from '../model/classifier.ts';
import { html, svg } from './dom.ts';

interface Actions {
  read(name: string): void;
  invalidate(name: string): void;
}

/** The getters as cards, a row for each depth, with an arrow for each read that the trace has seen. */
export class Graph {
  private readonly cards = new Map<string, HTMLElement>();
  private readonly arrows = svg('svg', { 'aria-hidden': 'true' });

  constructor(
    private readonly root: HTMLElement,
    private readonly inputs: Map<string, Set<string>>,
    actions: Actions,
  ) {
    const rows: HTMLElement[] = [];
    for (const [name, sources] of inputs) {
      const button = (label: string, act: (name: string) => void): HTMLElement =>
        html('button', { ariaLabel: `${label} ${name}`, onclick: () => act(name) }, label);
      const card = html(
        'div',
        {
          className: 'card',
          id: `getter-${name}`,
          role: 'group',
          ariaLabel: sources.size ? `${name}, from ${[...sources].join(' and ')}` : name,
        },
        html('code', {}, name),
        html('span', { className: 'state' }),
        html('span', { className: 'count' }),
        html('div', {}, button('Read', actions.read), button('Invalidate', actions.invalidate)),
      );
      this.cards.set(name, card);
      (rows[this.depthOf(name)] ??= html('div', { className: 'row' })).append(card);
    }
    root.replaceChildren(this.arrows, ...rows);
    new ResizeObserver(() => this.drawArrows()).observe(root);
  }

  private sourcesOf(name: string): string[] {
    return [...this.inputs.get(name)!];
  }

  private depthOf(name: string): number {
    return Math.max(-1, ...this.sourcesOf(name).map((source) => this.depthOf(source))) + 1;
  }

  update(model: Classifier, recomputed: string[]): void {
    // Inputs first: `deps` reads them, so asking about a getter could compute one that is empty.
    const holdsValue = (name: string): boolean =>
      this.sourcesOf(name).every(holdsValue) && isCached(model, name);
    for (const [name, card] of this.cards) {
      const state = holdsValue(name) ? 'cached' : 'empty';
      card.dataset.state = state;
      card.classList.toggle('recomputed', recomputed.includes(name));
      card.querySelector('.state')!.textContent = state;
      card.querySelector('.count')!.textContent = `computed ${model.trace.countOf(name)}×`;
    }
  }

  private drawArrows(): void {
    const origin = this.root.getBoundingClientRect();
    const arrows = [...this.cards].flatMap(([name, card]) =>
      this.sourcesOf(name).map((source) => {
        const from = this.cards.get(source)!.getBoundingClientRect();
        const to = card.getBoundingClientRect();
        const [x1, x2] = [from, to].map(({ x, width }) => x + width / 2 - origin.x);
        const [y1, y2] = [from.bottom - origin.y, to.top - origin.y - 1];
        const middle = (y1 + y2) / 2 - 3;
        return svg('path', { d: `M${x1} ${y1}V${middle}H${x2}V${y2}m-4 -5l4 5l4 -5` });
      }),
    );
    this.arrows.replaceChildren(...arrows);
  }
}
