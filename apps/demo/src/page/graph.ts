import { isCached } from 'cachedprop';
import type { Classifier } from '../model/classifier.ts';
import { FIELDS, GETTERS, INPUTS, type Getter } from '../model/inputs.ts';
import { describeCauses, shortName, type Row } from '../profile.ts';
import { rowOf, type Activity } from './activity.ts';
import { html, svg } from './dom.ts';

/** Two to a row, in an order in which no arrow crosses a card. */
const CARDS = [
  ['weights', 'errorRate'],
  ['prediction', 'targets'],
  ['loss', 'gradient'],
  ['learningRate', 'step'],
].flat();

const isGetter = (name: string): name is Getter => name in INPUTS;

function createCard(name: string, controls: Node[]): HTMLElement {
  const parts = isGetter(name) ? ['state', 'count', 'causes'] : [];
  const kind = isGetter(name) ? 'getter' : 'field';
  const inputs = isGetter(name) ? INPUTS[name].join(' and ') || 'the data' : undefined;
  return html(
    'div',
    {
      className: `card ${kind}`,
      role: 'group',
      ariaLabel: inputs ? `${name}, from ${inputs}` : `${name}, tracked`,
    },
    html('code', {}, name),
    ...parts.map((className) => html('span', { className })),
    html('div', {}, ...controls),
  );
}

/** The tracked fields and the getters as cards, with an arrow from each to its readers. */
export class Graph {
  private readonly cards: Map<string, HTMLElement>;
  private readonly arrows = svg('svg', { 'aria-hidden': 'true' });

  constructor(
    private readonly root: HTMLElement,
    controlsOf: (name: string) => Node[],
  ) {
    this.cards = new Map(CARDS.map((name) => [name, createCard(name, controlsOf(name))]));
    root.replaceChildren(this.arrows, ...this.cards.values());
    const observer = new ResizeObserver(() => this.drawArrows());
    for (const card of this.cards.values()) observer.observe(card);
  }

  update(model: Classifier, rows: Row[], { computed, hit }: Activity, changed: Set<string>): void {
    for (const name of FIELDS) this.cards.get(name)!.classList.toggle('active', changed.has(name));
    for (const name of GETTERS) {
      const card = this.cards.get(name)!;
      const { hits = 0, computations = 0, causes = {} } = rowOf(rows, name) ?? {};
      const state = isCached(model, name) ? 'cached' : 'outdated';
      card.classList.toggle('active', computed.has(name));
      card.classList.toggle('hit', hit.includes(name));
      card.dataset.state = state;
      card.querySelector('.state')!.textContent = state;
      card
        .querySelector('.count')!
        .replaceChildren(
          html('span', { className: hits ? 'hits' : '' }, `hit ${hits}×`),
          ', ',
          html('span', {}, `computed\u00a0${computations}×`),
        );
      card.querySelector('.causes')!.textContent = `why: ${describeCauses(causes, shortName)}`;
    }
  }

  private drawArrows(): void {
    const origin = this.root.getBoundingClientRect();
    const boxOf = (name: string): DOMRect => {
      const { x, y, width, height } = this.cards.get(name)!.getBoundingClientRect();
      return new DOMRect(x - origin.x, y - origin.y, width, height);
    };
    const arrows = GETTERS.flatMap((name) =>
      INPUTS[name].map((source) => svg('path', { d: arrow(boxOf(source), boxOf(name)) })),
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
