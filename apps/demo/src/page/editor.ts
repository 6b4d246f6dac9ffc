import { indentWithTab, isolateHistory } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState, Prec, type ChangeSpec, type Extension } from '@codemirror/state';
import { Decoration, keymap, lineNumbers } from '@codemirror/view';
import { EditorView, minimalSetup } from 'codemirror';
import type { Place, Problem } from '../source.ts';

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

/** CodeMirror's own way out lasts two seconds, and does not work while text is selected. */
const escapeThenTab = EditorView.domEventObservers({
  keyup: ({ key }, view) => key === 'Escape' && view.setTabFocusMode(Infinity),
  mousedown: (_, view) => view.setTabFocusMode(false),
  blur: (_, view) => view.setTabFocusMode(false),
});

function display(label: string): Extension {
  return [
    minimalSetup,
    lineNumbers(),
    javascript({ typescript: true }),
    EditorView.lineWrapping,
    hangingIndent,
    EditorView.contentAttributes.of({ 'aria-label': label }),
  ];
}

/** Adds a read-only view of code, and gives the function that sets its text. */
export function createViewer(parent: HTMLElement, label: string): (text: string) => void {
  const view = new EditorView({
    parent,
    extensions: [display(label), EditorState.readOnly.of(true)],
  });
  return (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
}

interface EditorOptions {
  label: string;
  /** The id of the element that says how to leave the editor by keyboard. */
  describedBy: string;
  onChange(): void;
  onRun(): void;
}

/** An editor of several documents, one at a time. Each has its own cursor and undo history. */
export class Editor {
  private readonly view: EditorView;
  private readonly extensions: Extension;
  private readonly states = new Map<string, EditorState>();
  private name: string | undefined;

  constructor(parent: HTMLElement, { label, describedBy, onChange, onRun }: EditorOptions) {
    const run = (): boolean => {
      onRun();
      return true;
    };
    this.extensions = [
      display(label),
      indentOnInput(),
      bracketMatching(),
      escapeThenTab,
      // Ahead of the defaults, in which Ctrl+Enter adds a line.
      Prec.high(keymap.of([indentWithTab, { key: 'Ctrl-Enter', run }, { key: 'Meta-Enter', run }])),
      EditorView.contentAttributes.of({ 'aria-describedby': describedBy }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ];
    this.view = new EditorView({ parent });
  }

  /** Shows a document as it was left. One that is new to the editor starts as `doc`. */
  open(name: string, doc: string): void {
    if (this.name !== undefined) this.states.set(this.name, this.view.state);
    this.name = name;
    this.view.setState(
      this.states.get(name) ?? EditorState.create({ doc, extensions: this.extensions }),
    );
    this.view.dispatch({ scrollIntoView: true });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  replaceAll(insert: string): void {
    this.change({ from: 0, to: this.view.state.doc.length, insert });
  }

  addFirstLine(line: string): void {
    this.change({ from: 0, insert: `${line}\n` });
  }

  /** As one step of the undo history. */
  private change(changes: ChangeSpec): void {
    this.view.dispatch({ changes, annotations: isolateHistory.of('full') });
  }

  private offsetOf({ line, column }: Place): number {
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

  goTo(place: Place): void {
    this.view.dispatch({ selection: { anchor: this.offsetOf(place) }, scrollIntoView: true });
    this.view.focus();
  }
}
