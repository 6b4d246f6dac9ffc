import { compile, layOut, sameCode, type Compiler, type Outcome } from './compilers.ts';
import { byId } from './dom.ts';
import { createViewer } from './editor.ts';

const laidOut = byId<HTMLInputElement>('lay-out');
const showCode = createViewer(byId('output'), 'Output');

function showAgreement(babel: Outcome, swc: Outcome): void {
  const mark = byId('agreement');
  const bothRefuse = 'problems' in babel && 'problems' in swc;
  const agree = bothRefuse || ('code' in babel && 'code' in swc && sameCode(babel.code, swc.code));
  mark.className = agree ? 'agree' : 'differ';
  if (!agree) mark.textContent = '✗ The two differ';
  else mark.textContent = bothRefuse ? '✓ Both refuse it' : '✓ Both emit the same code';
}

/** Compiles with both compilers, and shows and gives the outcome of the chosen one. */
export function showOutput(source: string): Outcome {
  const outcomes = compile(source);
  const chosen = byId('compiler').querySelector<HTMLInputElement>(':checked')!.value as Compiler;
  const outcome = outcomes[chosen];
  showAgreement(outcomes.babel, outcomes.swc);
  byId('output').hidden = 'problems' in outcome;
  if ('code' in outcome) showCode(laidOut.checked ? layOut(outcome.code) : outcome.code);
  return outcome;
}
