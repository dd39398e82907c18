import type { FieldState } from '../../components/page.ts';
import { keyPart } from './keys.ts';
import { mirrorPart } from './mirror.ts';
import type { Page } from './page.ts';

type Element = HTMLInputElement | HTMLTextAreaElement;

/** While an input method composes: where it began, and what it has so far. */
interface Composing {
  start: number;
  data: string;
}

// Safari takes no typing under `user-select: none`, which the mirror's other nodes have.
// `plaintext` stands for `dir=auto`, with which Chromium takes quadratic time over lines that have no letter.
const HIDDEN = {
  unicodeBidi: 'plaintext',
  opacity: '0',
  padding: '0',
  border: '0',
  overflow: 'hidden',
  resize: 'none',
  userSelect: 'text',
};

/** Where the pre-edit lies. A phone's keyboard may take up a word that starts before the caret. */
function preeditOf(composing: Composing | undefined, value: string, caret: number): [number, number] | undefined {
  if (!composing?.data) return undefined;
  const { start, data } = composing;
  const found = value.startsWith(data, start) && caret >= start ? start : value.lastIndexOf(data, caret);
  return found < 0 ? [caret, caret] : [found, found + data.length];
}

/** Makes the mirror's nodes of texts into unseen native fields, and reports what people do in them. */
export function fieldPart(page: Page): void {
  const elements = page.use(mirrorPart);
  const { keep } = page.use(keyPart);
  const states = new Map<number, FieldState>();
  /** The text that each element has been written for, and at which revision. From then on it may be ahead of the stage. */
  const written = new WeakMap<object, { id: number; revision: number; composing?: Composing }>();

  const write = (id: number) => {
    const [element, state] = [elements.get(id) as Element | undefined, states.get(id)];
    if (!state || !element?.setSelectionRange) return;
    const { value, anchor, caret, readOnly, maxLength, style, revision } = state;
    const before = written.get(element);
    Object.assign(element, { readOnly, maxLength, spellcheck: false });
    Object.assign(element.style, HIDDEN, style);
    if (before?.revision === revision) return;
    written.delete(element);
    // Only losing the focus ends a composition in every browser.
    if (before?.composing) keep(() => element.blur());
    // Assigning the value empties the undo history, even the same value.
    if (element.value !== value) element.value = value;
    element.setSelectionRange(
      Math.min(anchor, caret),
      Math.max(anchor, caret),
      caret < anchor ? 'backward' : 'forward',
    );
    written.set(element, { id, revision });
  };

  const read = (event: Event) => {
    const [target] = event.composedPath();
    const element = (written.has(target) ? target : (page.canvas.getRootNode() as Document).activeElement) as Element;
    const field = written.get(element);
    if (!field) return;
    const { value, selectionStart, selectionEnd, selectionDirection } = element;
    const ends = [selectionStart, selectionEnd] as number[];
    if (event.type === 'compositionupdate') {
      field.composing = { start: field.composing?.start ?? ends[0], data: (event as CompositionEvent).data };
      // The value follows, with an input event.
      return;
    }
    if (event.type === 'compositionend') field.composing = undefined;
    const { id, revision, composing } = field;
    const [anchor, caret] = selectionDirection === 'backward' ? ends.reverse() : ends;
    page.report({ type: 'field', id, value, anchor, caret, preedit: preeditOf(composing, value, caret), revision });
  };

  // `selectionchange` comes late, so the selection is also read before a key is reported.
  for (const type of ['input', 'compositionupdate', 'compositionend', 'selectionchange', 'keydown', 'keyup'] as const) {
    page.listen(page.window.document, type, read, { capture: true });
  }
  page.commands.field = ({ id, state }) => {
    if (state) states.set(id, state);
    else states.delete(id);
    write(id);
  };
  const { mirror } = page.commands;
  page.commands.mirror = (command) => {
    mirror?.(command);
    for (const { id } of command.nodes) write(id);
  };
}
