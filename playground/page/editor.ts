import { autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascript, typescriptLanguage } from '@codemirror/lang-javascript';
import { json } from '@codemirror/lang-json';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import type { Problem } from '../protocol.js';
import { completeTypekit } from './completion.js';
import { byId } from './dom.js';
import { highlighter } from './highlight.js';

// Tab is not bound, so it leaves the editor, and the keyboard is never trapped.
const SHARED: Extension = [
  keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
  history(),
  bracketMatching(),
  indentOnInput(),
  highlightSpecialChars(),
  syntaxHighlighting(highlighter),
];

const KINDS = {
  program: [
    javascript({ typescript: true }),
    typescriptLanguage.data.of({ autocomplete: completeTypekit }),
    autocompletion({ icons: false }),
    closeBrackets(),
    lineNumbers(),
  ],
  expression: [typescriptLanguage, closeBrackets(), EditorView.lineWrapping],
  json: [json(), closeBrackets(), lineNumbers()],
  text: [lineNumbers(), EditorView.lineWrapping],
} satisfies Record<string, Extension>;

export interface Editor {
  /** Starts afresh on a text, with nothing to undo. It reports no edit. */
  readonly load: (text: string) => void;
  /** Replaces the text as an edit, which the user can undo. */
  readonly replace: (text: string) => void;
  /** Underlines the line of a problem, and takes any earlier underline away. */
  readonly mark: (problem: Problem | undefined) => void;
  onEdit: (text: string) => void;
}

/** Puts an editor into the element `<name>-editor`. The element `problemId` says what is wrong with its text. */
export function createEditor(name: string, kind: keyof typeof KINDS, label: string, problemId: string): Editor {
  const view = new EditorView({ parent: byId(`${name}-editor`, HTMLElement) });
  const extensions = [
    SHARED,
    KINDS[kind],
    EditorView.contentAttributes.of({ 'aria-label': label, 'aria-describedby': problemId }),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) editor.onEdit(state.doc.toString());
    }),
  ];
  const editor: Editor = {
    load: (doc) => view.setState(EditorState.create({ doc, extensions })),
    replace: (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
    mark(problem) {
      const { state } = view;
      if (!problem?.place) return view.dispatch(setDiagnostics(state, []));
      const { from, to } = state.doc.line(Math.min(problem.place.line, state.doc.lines));
      view.dispatch(setDiagnostics(state, [{ from, to, message: problem.message, severity: 'error' }]));
    },
    onEdit() {},
  };
  return editor;
}
