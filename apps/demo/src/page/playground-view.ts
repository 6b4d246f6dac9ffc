import type { Mapped, Place, Problem } from '../source.ts';
import { missingImports } from './compilers.ts';
import { byId, html } from './dom.ts';
import * as drafts from './drafts.ts';
import { Editor } from './editor.ts';
import { hasCode, hashFor } from './link.ts';
import { showOutput } from './output-view.ts';
import * as runner from './runner.ts';

const TYPING_PAUSE = 200;

const notice = byId('notice');
const source = new Editor(byId('source'), {
  label: 'Source',
  describedBy: 'keys',
  onChange,
  onRun: runAndReveal,
});
const exampleButtons = new Map<drafts.Draft, HTMLElement>(
  drafts.EXAMPLE_DRAFTS.map((example) => {
    const className = drafts.savedText(example) === example.original ? '' : 'edited';
    return [example, html('button', { className, onclick: () => choose(example) }, example.name)];
  }),
);

let draft: drafts.Draft;
let timer: ReturnType<typeof setTimeout> | undefined;

const isEdited = (): boolean => source.text !== draft.original;

function linkTo(place: Place): HTMLElement {
  const text = `${place.line}:${place.column}`;
  const onclick = (): void => source.goTo(place);
  return html('button', { className: 'place', ariaLabel: `Go to ${text}`, onclick }, text);
}

function itemFor(problem: Problem): HTMLElement {
  const item = html('li', {}, linkTo(problem), ' ', problem.text);
  const { lineToAdd } = problem;
  if (!lineToAdd) return item;
  const onclick = (): void => {
    source.addFirstLine(lineToAdd);
    source.goTo({ line: problem.line + 1, column: problem.column });
    update();
  };
  item.append(' ', html('code', {}, lineToAdd), ' ', html('button', { onclick }, 'Add it'));
  return item;
}

/** Compiles the source and shows the result. It gives the script, if there is no problem. */
function update(): Mapped | undefined {
  clearTimeout(timer);
  const outcome = showOutput(source.text);
  const problems = [
    ...('problems' in outcome ? outcome.problems : []),
    ...missingImports(source.text),
  ];
  byId('problems').replaceChildren(...problems.map(itemFor));
  source.mark(problems.map((each) => ({ ...each, text: `${each.text} ${each.lineToAdd ?? ''}` })));
  return 'script' in outcome && !problems.length ? outcome.script : undefined;
}

function showWhetherEdited(): void {
  exampleButtons.get(draft)?.classList.toggle('edited', isEdited());
  byId<HTMLButtonElement>('restore').disabled = !isEdited();
}

function onChange(): void {
  notice.textContent = drafts.save(draft, source.text)
    ? 'Edited. Press Run, or Ctrl+Enter.'
    : 'This browser will not store your edit. Copy a link before you leave.';
  showWhetherEdited();
  clearTimeout(timer);
  timer = setTimeout(update, TYPING_PAUSE);
}

/** Gives whether the code started. */
function run(): boolean {
  notice.textContent = '';
  const script = update();
  if (!script) {
    runner.clear('Not run: it does not compile.');
    return false;
  }
  const { text } = source;
  const errors: Problem[] = [];
  runner.run(script, {
    linkTo,
    markError(error) {
      errors.push(error);
      // After an edit, the place may hold other code.
      if (source.text === text) source.mark(errors);
    },
  });
  return true;
}

/** On a narrow screen the results are below the code, and may be out of view. */
function reveal(id: string): void {
  const isStacked = byId('results').offsetTop > byId('source').offsetTop;
  if (isStacked || id === 'problems') byId(id).scrollIntoView({ block: 'nearest' });
}

function runAndReveal(): void {
  reveal(run() ? 'results' : 'problems');
}

/** Only an unedited example runs by itself. Anyone can write a link, and an edit may never end. */
function open(next: drafts.Draft): void {
  draft = next;
  drafts.noteOpened(draft);
  source.open(draft.hash, drafts.savedText(draft));
  for (const [example, button] of exampleButtons) button.ariaPressed = String(example === draft);
  showWhetherEdited();
  if (exampleButtons.has(draft) && !isEdited()) return void run();
  update();
  runner.clear('Not run yet.');
  notice.textContent = isEdited()
    ? 'This has your edits. Restore brings back the original.'
    : 'This code came from a link. Read it before you run it.';
}

function choose(example: drafts.Draft): void {
  if (location.hash !== example.hash) history.pushState(null, '', example.hash);
  open(example);
  // No further than the console, so that the example stays in view.
  reveal(byId('problems').hasChildNodes() ? 'problems' : 'console');
}

function followAddress(): void {
  const { hash } = location;
  // Another view has no Stop button, so a run must not go on behind it.
  if (!hash.startsWith('#playground')) return runner.stop();
  const named = drafts.draftAt(hash);
  const next = named ?? draft ?? drafts.lastOpened();
  history.replaceState(null, '', next.hash);
  if (next.hash !== draft?.hash) open(next);
  if (!named && hasCode(hash)) {
    notice.textContent =
      'This link is damaged, or was cut short. Ask for it again, or choose an example.';
  }
}

async function share(): Promise<void> {
  const { href } = new URL(hashFor(source.text), location.href);
  try {
    await navigator.clipboard.writeText(href);
    notice.textContent = 'The link is copied.';
  } catch {
    const field = html('input', { value: href, readOnly: true, ariaLabel: 'Link' });
    notice.replaceChildren('Copy this link: ', field);
    field.focus();
    field.select();
  }
}

function restore(): void {
  source.replaceAll(draft.original);
  source.goTo({ line: 1, column: 1 });
  notice.textContent = 'Restored. Ctrl+Z brings your edits back.';
}

byId('examples').append(...exampleButtons.values());
byId('run').onclick = runAndReveal;
byId('share').onclick = share;
byId('restore').onclick = restore;
byId('compiler').onchange = update;
byId('lay-out').onchange = update;
addEventListener('hashchange', followAddress);
followAddress();
