import {
  compile,
  layOut,
  sameCode,
  toScript,
  type Compiler,
  type Outcome,
  type Problem,
} from './compilers.ts';
import { byId, html } from './dom.ts';
import { Editor } from './editor.ts';
import { EXAMPLES } from './examples.ts';
import { codeIn, hasCode, hashFor } from './link.ts';
import * as runner from './runner.ts';

const TYPING_PAUSE = 200;

const laidOut = byId<HTMLInputElement>('lay-out');
const notice = byId('notice');
const output = new Editor(byId('output'), 'Output');
const source = new Editor(byId('source'), 'Source', () => {
  notice.textContent = 'Edited. Press Run, or Ctrl+Enter.';
  clearTimeout(timer);
  timer = setTimeout(update, TYPING_PAUSE);
});

let timer: ReturnType<typeof setTimeout> | undefined;

function itemFor(problem: Problem): HTMLElement {
  const place = `${problem.line}:${problem.column}`;
  const button = html(
    'button',
    { ariaLabel: `Go to ${place}`, onclick: () => source.goTo(problem) },
    place,
  );
  return html('li', {}, button, ' ', problem.text);
}

function showAgreement(babel: Outcome, swc: Outcome): void {
  const mark = byId('agreement');
  const bothRefuse = 'problems' in babel && 'problems' in swc;
  const agree = bothRefuse || ('code' in babel && 'code' in swc && sameCode(babel.code, swc.code));
  mark.className = agree ? 'agree' : 'differ';
  if (!agree) mark.textContent = '✗ The two differ';
  else mark.textContent = bothRefuse ? '✓ Both refuse it' : '✓ Both emit the same code';
}

/** Compiles the source and shows the result, which it gives for the chosen compiler. It runs nothing. */
function update(): Outcome {
  clearTimeout(timer);
  const outcomes = compile(source.text);
  const chosen = byId('compiler').querySelector<HTMLInputElement>(':checked')!.value as Compiler;
  const outcome = outcomes[chosen];
  const { code, problems } = { code: '', problems: [], ...outcome };

  for (const button of byId('examples').children) {
    button.ariaPressed = String(EXAMPLES[button.textContent] === source.text);
  }
  showAgreement(outcomes.babel, outcomes.swc);
  byId('output').hidden = problems.length > 0;
  output.text = laidOut.checked ? layOut(code) : code;
  byId('problems').replaceChildren(...problems.map(itemFor));
  source.mark(problems);
  return outcome;
}

function run(): void {
  notice.textContent = '';
  const outcome = update();
  if ('problems' in outcome) return runner.clear('Not run: it does not compile.');
  try {
    runner.run(toScript(outcome.code));
  } catch (error) {
    runner.clear(`Not run: ${(error as Error).message}`);
  }
}

function openExample(example: string): void {
  source.text = example;
  run();
}

/** Anyone can write a link, so its code waits for the visitor to run it. */
function openLink(): void {
  const code = codeIn(location.hash);
  if (code !== undefined) source.text = code;
  update();
  runner.clear('Not run yet.');
  notice.textContent =
    code === undefined
      ? 'This link is damaged, or was cut short. Ask for it again, or choose an example.'
      : 'This code came from a link. Read it before you run it.';
}

async function share(): Promise<void> {
  history.replaceState(null, '', hashFor(source.text));
  try {
    await navigator.clipboard.writeText(location.href);
    notice.textContent = 'The link is copied.';
  } catch {
    notice.textContent = 'Copy the link from the address bar.';
  }
}

for (const [name, example] of Object.entries(EXAMPLES)) {
  byId('examples').append(html('button', { onclick: () => openExample(example) }, name));
}
byId('run').onclick = run;
byId('share').onclick = share;
byId('compiler').onchange = update;
laidOut.onchange = update;
byId('source').addEventListener(
  'keydown',
  (event) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    // The editor would add a line.
    event.preventDefault();
    event.stopPropagation();
    run();
  },
  { capture: true },
);
// Another view has no Stop button, so a run must not go on behind it.
addEventListener('hashchange', () => (hasCode(location.hash) ? openLink() : runner.stop()));

if (hasCode(location.hash)) openLink();
else openExample(Object.values(EXAMPLES)[0]!);
