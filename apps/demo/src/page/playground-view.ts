import { compile, type Outcome, type Problem } from './compilers.ts';
import { byId, html } from './dom.ts';
import { Editor } from './editor.ts';
import { EXAMPLES } from './examples.ts';

const TYPING_PAUSE = 200;

const tidied = byId<HTMLInputElement>('tidy');
let timer: ReturnType<typeof setTimeout> | undefined;

const source = new Editor(byId('source'), 'Source', () => {
  clearTimeout(timer);
  timer = setTimeout(update, TYPING_PAUSE);
});

function itemFor(problem: Problem): HTMLElement {
  const place = `${problem.line}:${problem.column}`;
  const button = html(
    'button',
    { ariaLabel: `Go to ${place}`, onclick: () => source.goTo(problem) },
    place,
  );
  return html('li', {}, button, ' ', problem.text);
}

function createPane(id: string, label: string): (outcome: Outcome) => void {
  const frame = html('div', { className: 'editor' });
  const list = html('ul', { className: 'problems', ariaLive: 'polite' });
  byId(id).append(list, frame);
  const output = new Editor(frame, label);
  return (outcome) => {
    frame.hidden = 'problems' in outcome;
    output.show('code' in outcome ? outcome : { code: '', folds: [] });
    list.replaceChildren(...problemsIn(outcome).map(itemFor));
  };
}

function problemsIn(outcome: Outcome): Problem[] {
  return 'problems' in outcome ? outcome.problems : [];
}

const showBabel = createPane('babel', "Babel's output");
const showSwc = createPane('swc', "SWC's output");

function update(): void {
  clearTimeout(timer);
  const { babel, swc } = compile(source.text, tidied.checked);
  for (const button of byId('examples').children) {
    button.ariaPressed = String(EXAMPLES[button.textContent] === source.text);
  }
  showBabel(babel);
  showSwc(swc);
  const problems = [...problemsIn(babel), ...problemsIn(swc)];
  source.mark([...new Map(problems.map((each) => [`${each.line}:${each.column}`, each])).values()]);
}

function open(example: string): void {
  source.text = example;
  update();
}

for (const [name, example] of Object.entries(EXAMPLES)) {
  byId('examples').append(html('button', { onclick: () => open(example) }, name));
}
tidied.onchange = update;
open(Object.values(EXAMPLES)[0]!);
