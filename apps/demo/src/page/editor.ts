import { javascript } from '@codemirror/lang-javascript';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { Decoration, lineNumbers } from '@codemirror/view';
import { EditorView, minimalSetup } from 'codemirror';
import type { Problem } from './compilers.ts';

/** The rest of a wrapped line stays to the right of its start, so the nesting still shows. */
const hangingIndent = EditorView.decorations.compute(['doc'], ({ doc }) =>
  Decoration.set(
    Array.from({ length: doc.lines }, (_, index) => {
      const { from, text } = doc.line(index + 1);
      const indent = `min(${/^ */.exec(text)![0].length + 4}ch, 16ch)`;
      const style = `padding-left: calc(${indent} + 6px); text-indent: calc(-1 * ${indent})`;
      return Decoration.line({ attributes: { style } }).range(from);
    }),
  ),
);

/** A code editor. With no `onChange` it is read-only. Tab leaves it, as it does any other field. */
export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, label: string, onChange?: () => void) {
    const extensions = [
      minimalSetup,
      lineNumbers(),
      javascript({ typescript: true }),
      EditorView.lineWrapping,
      hangingIndent,
      EditorView.contentAttributes.of({ 'aria-label': label }),
      EditorState.readOnly.of(!onChange),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange?.()),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  private offsetOf({ line, column }: Problem): number {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column - 1, to);
  }

  mark(problems: Problem[]): void {
    const { state } = this.view;
    const marks = problems.map((problem) => {
      const from = this.offsetOf(problem);
      const to = from + (/^@?\w+|^\S/.exec(state.sliceDoc(from, from + 80))?.[0].length ?? 0);
      return { from, to, severity: 'error' as const, message: problem.text };
    });
    this.view.dispatch(setDiagnostics(state, marks));
  }

  goTo(problem: Problem): void {
    this.view.dispatch({ selection: { anchor: this.offsetOf(problem) }, scrollIntoView: true });
    this.view.focus();
  }
}
