import type { FieldState } from '../../components/page.ts';
import { keyPart } from './keys.ts';
import { mirrorPart } from './mirror.ts';
import type { Page } from './page.ts';

type Element = HTMLInputElement | HTMLTextAreaElement;

/** A text's state, and the element of the mirror that last took it. */
interface Field {
  state: FieldState;
  element?: Element;
  /** While an input method composes: where it began, and what it has so far. */
  composing?: { start: number; data: string };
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
function preeditOf({ composing }: Field, value: string, caret: number): [number, number] | undefined {
  if (!composing?.data) return undefined;
  const { start, data } = composing;
  const found = value.startsWith(data, start) && caret >= start ? start : value.lastIndexOf(data, caret);
  return found < 0 ? [caret, caret] : [found, found + data.length];
}

/** Makes the mirror's nodes of texts into unseen native fields, and reports what people do in them. */
export function fieldPart(page: Page): void {
  const elements = page.use(mirrorPart);
  const { keep } = page.use(keyPart);
  const fields = new Map<number, Field>();
  let writing = false;

  const write = (id: number, field: Field, overruled: boolean) => {
    const element = elements.get(id) as Element | undefined;
    if (!element?.setSelectionRange) return;
    const { value, anchor, caret, readOnly, maxLength, style } = field.state;
    Object.assign(element, { readOnly, maxLength, spellcheck: false });
    Object.assign(element.style, HIDDEN, style);
    if (!overruled && element === field.element) return;
    writing = true;
    // Only losing the focus ends a composition in every browser.
    if (field.composing) keep(() => element.blur());
    // Assigning the value empties the undo history, even the same value.
    if (element.value !== value) element.value = value;
    element.setSelectionRange(
      Math.min(anchor, caret),
      Math.max(anchor, caret),
      caret < anchor ? 'backward' : 'forward',
    );
    Object.assign(field, { element, composing: undefined });
    writing = false;
  };

  const read = (event: Event) => {
    const active = (page.canvas.getRootNode() as Document).activeElement;
    const target = event.composedPath()[0];
    for (const [id, field] of writing ? [] : [...fields]) {
      const { element, state } = field;
      if (!element || (element !== target && element !== active)) continue;
      const { value, selectionStart, selectionEnd, selectionDirection } = element;
      const ends = [selectionStart ?? 0, selectionEnd ?? 0];
      if (event.type === 'compositionupdate') {
        field.composing = { start: field.composing?.start ?? ends[0], data: (event as CompositionEvent).data };
        // The value follows, with an input event.
        continue;
      }
      if (event.type === 'compositionend') field.composing = undefined;
      const [anchor, caret] = selectionDirection === 'backward' ? ends.reverse() : ends;
      const preedit = preeditOf(field, value, caret);
      Object.assign(state, { value, anchor, caret });
      page.report({ type: 'field', id, value, anchor, caret, preedit, revision: state.revision });
    }
  };

  // `selectionchange` comes late, so the selection is also read before a key is reported.
  for (const type of ['input', 'compositionupdate', 'compositionend', 'selectionchange', 'keydown', 'keyup'] as const) {
    page.listen(page.window.document, type, read, { capture: true });
  }
  page.commands.field = ({ id, state }) => {
    const field = fields.get(id);
    if (!state) fields.delete(id);
    else if (field && state.revision === field.state.revision) {
      // The element may be ahead of the stage, so it keeps its value and selection.
      const { value, anchor, caret } = field.state;
      write(id, Object.assign(field, { state: { ...state, value, anchor, caret } }), false);
    } else {
      const overruled = { ...field, state };
      fields.set(id, overruled);
      write(id, overruled, true);
    }
  };
  const { mirror } = page.commands;
  page.commands.mirror = (command) => {
    mirror?.(command);
    for (const [id, field] of fields) if (elements.get(id) !== field.element) write(id, field, false);
  };
}
