import { isCached } from 'cachedprop';
import type { Classifier } from '../model/classifier.ts';
import { html, svg } from './dom.ts';

/** What the last action did. */
export interface Activity {
  /** The tracked fields that it assigned. */
  changed: string[];
  computed: string[];
}

/** The tracked fields and the getters as cards, with an arrow for each read that the trace has seen. */
export class Graph {
  private readonly cards = new Map<string, HTMLElement>();
  private readonly arrows = svg('svg', { 'aria-hidden': 'true' });

  /** @param inputs What each getter reads. A name that is only read is a tracked field. */
  constructor(
    private readonly root: HTMLElement,
    private readonly inputs: Map<string, Set<string>>,
    controlsOf: (name: string) => Node[],
  ) {
    const rows: HTMLElement[] = [];
    for (const name of new Set([...inputs].flatMap(([getter, read]) => [...read, getter]))) {
      const sources = this.sourcesOf(name);
      const isGetter = inputs.has(name);
      const card = html(
        'div',
        {
          className: `card ${isGetter ? 'getter' : 'field'}`,
          role: 'group',
          ariaLabel: isGetter ? `${name}, from ${sources.join(' and ')}` : `${name}, tracked`,
        },
        html('code', {}, name),
        html('span', { className: 'state' }, 'tracked'),
        ...(isGetter ? [html('span', { className: 'count' })] : []),
        html('div', {}, ...controlsOf(name)),
      );
      this.cards.set(name, card);
      (rows[this.rowOf(name)] ??= html('div', { className: 'row' })).append(card);
    }
    root.replaceChildren(this.arrows, ...rows);
    new ResizeObserver(() => this.drawArrows()).observe(root);
  }

  private sourcesOf(name: string): string[] {
    return [...(this.inputs.get(name) ?? [])];
  }

  private depthOf(name: string): number {
    return Math.max(-1, ...this.sourcesOf(name).map((source) => this.depthOf(source))) + 1;
  }

  /** A field that is first read far down stands beside its reader, so that no arrow crosses a card. */
  private rowOf(name: string): number {
    if (this.inputs.has(name)) return this.depthOf(name);
    const readers = [...this.inputs.keys()].filter((getter) => this.inputs.get(getter)!.has(name));
    const nearest = Math.min(...readers.map((reader) => this.depthOf(reader)));
    return nearest > 1 ? nearest : 0;
  }

  update(model: Classifier, { changed, computed }: Activity): void {
    for (const [name, card] of this.cards) {
      card.classList.toggle('active', changed.includes(name) || computed.includes(name));
      if (!this.inputs.has(name)) continue;
      const state = isCached(model, name) ? 'cached' : 'outdated';
      card.dataset.state = state;
      card.querySelector('.state')!.textContent = state;
      card.querySelector('.count')!.textContent = `computed ${model.trace.countOf(name)}×`;
    }
  }

  private drawArrows(): void {
    const origin = this.root.getBoundingClientRect();
    const boxOf = (name: string): DOMRect => {
      const { x, y, width, height } = this.cards.get(name)!.getBoundingClientRect();
      return new DOMRect(x - origin.x, y - origin.y, width, height);
    };
    const arrows = [...this.inputs.keys()].flatMap((name) =>
      this.sourcesOf(name).map((source) => svg('path', { d: arrow(boxOf(source), boxOf(name)) })),
    );
    this.arrows.replaceChildren(...arrows);
  }
}

/** The path to a card below, or to one on the right in the same row. */
function arrow(from: DOMRect, to: DOMRect): string {
  if (to.top < from.bottom) {
    return `M${from.right} ${from.y + from.height / 2}H${to.left - 1}m-5 -4l5 4l-5 4`;
  }
  const [x1, x2] = [from, to].map(({ x, width }) => x + width / 2);
  const middle = (from.bottom + to.top) / 2 - 3;
  return `M${x1} ${from.bottom}V${middle}H${x2}V${to.top - 1}m-4 -5l4 5l4 -5`;
}
