import { svg } from './dom.ts';

export interface Point {
  errorRate: number;
  loss: number;
}

const MARGIN = { left: 44, right: 36, top: 10, bottom: 26 };
const TICKS = [0, 0.25, 0.5, 0.75, 1];

/** Draws the error rate against the left axis, and the loss against the right one. */
export function drawCurve(chart: SVGSVGElement, points: Point[]): void {
  const { clientWidth: width, clientHeight: height } = chart;
  const steps = Math.max(Math.ceil((points.length - 1) / 100), 1) * 100;
  const topLoss = Math.ceil(points.reduce((top, { loss }) => Math.max(top, loss), 1) / 2) * 2;
  const x = (share: number): number => MARGIN.left + share * (width - MARGIN.left - MARGIN.right);
  const y = (share: number): number =>
    MARGIN.top + (1 - share) * (height - MARGIN.top - MARGIN.bottom);
  const line = (name: string, shareOf: (point: Point) => number): SVGElement[] => {
    const places = points.map((point, step) => [x(step / steps), y(shareOf(point))] as const);
    const [cx, cy] = places.at(-1)!;
    return [
      svg('polyline', { class: name, points: places.join(' ') }),
      svg('circle', { class: name, cx, cy, r: 3.5 }),
    ];
  };

  chart.replaceChildren(
    ...TICKS.flatMap((tick) => [
      svg('line', { x1: x(0), x2: x(1), y1: y(tick), y2: y(tick) }),
      svg(
        'text',
        { class: 'error-rate', x: x(0) - 8, y: y(tick) + 4, 'text-anchor': 'end' },
        `${tick * 100}%`,
      ),
      svg('text', { class: 'loss', x: x(1) + 8, y: y(tick) + 4 }, `${tick * topLoss}`),
      svg('text', { x: x(tick), y: height - 6, 'text-anchor': 'middle' }, `${tick * steps}`),
    ]),
    ...line('loss', ({ loss }) => loss / topLoss),
    ...line('error-rate', ({ errorRate }) => errorRate),
  );
}
