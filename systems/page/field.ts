// Text is edited in an invisible native `input` or `textarea`, which brings input methods, undo, the clipboard and a
// phone's keyboard with it. The stage only draws the result.

import type { FieldState } from '../../components/page.ts';
import { keyboardPlugin } from './keyboard.ts';
import { mirrorPlugin } from './mirror.ts';
import { activeElementNear, type Page } from './page.ts';

type FieldElement = HTMLInputElement | HTMLTextAreaElement;

/** An input method's composition: the offset at which it began, and its text so far. */
interface Composition {
  start: number;
  text: string;
}

/** The text that a native field stands for, and the last revision written to it. The user may have edited it since. */
interface Binding {
  id: number;
  revision: number;
  composition?: Composition;
}

const FIELD_STYLE = {
  // This does what `dir="auto"` does, with which Chromium takes quadratic time over lines that have no letter.
  unicodeBidi: 'plaintext',
  opacity: '0',
  padding: '0',
  border: '0',
  overflow: 'hidden',
  resize: 'none',
  // Safari takes no typing under `user-select: none`, which the mirror's other nodes have.
  userSelect: 'text',
  webkitUserSelect: 'text',
};

/** The events after which a field is read. `selectionchange` comes late, so keys are among them. */
const FIELD_EVENTS = ['input', 'compositionupdate', 'compositionend', 'selectionchange', 'keydown', 'keyup'] as const;

/** Where the composed text lies in a value. A phone's keyboard may take up a word that starts before the caret. */
function preeditRange(
  composition: Composition | undefined,
  value: string,
  caret: number,
): [number, number] | undefined {
  if (!composition?.text) return undefined;
  const { start, text } = composition;
  const found = value.startsWith(text, start) && caret >= start ? start : value.lastIndexOf(text, caret);
  return found < 0 ? [caret, caret] : [found, found + text.length];
}

/** Makes the mirror nodes of editable and selectable texts native fields, and sends the stage what users do in them. */
export function fieldPlugin(page: Page): void {
  const elements = page.use(mirrorPlugin);
  const focus = page.use(keyboardPlugin);
  const states = new Map<number, FieldState>();
  const bindings = new WeakMap<object, Binding>();

  const writeField = (id: number) => {
    const element = elements.get(id) as FieldElement | undefined;
    const state = states.get(id);
    // The state and the element come in separate commands, in either order.
    if (!state || !element?.setSelectionRange) return;
    const { value, anchor, caret, readOnly, maxLength, style, revision } = state;
    const previous = bindings.get(element);
    Object.assign(element, { readOnly, maxLength, spellcheck: false });
    Object.assign(element.style, FIELD_STYLE, style);
    if (previous?.revision === revision) return;
    // Without a binding, the events that the writes below cause are not sent to the stage.
    bindings.delete(element);
    // Losing the focus is the only thing that ends a composition in every browser.
    if (previous?.composition) focus.preserveFocus(() => element.blur());
    // Assigning the value empties the undo history, even if it is the same value.
    if (element.value !== value) element.value = value;
    const direction = caret < anchor ? 'backward' : 'forward';
    element.setSelectionRange(Math.min(anchor, caret), Math.max(anchor, caret), direction);
    bindings.set(element, { id, revision });
  };

  const readField = (event: Event) => {
    const [target] = event.composedPath();
    // Some browsers send `selectionchange` to the document, and not to the field.
    const element = (bindings.has(target) ? target : activeElementNear(page.canvas)) as FieldElement;
    const binding = bindings.get(element);
    if (!binding) return;
    const { value, selectionDirection } = element;
    const [start, end] = [element.selectionStart ?? 0, element.selectionEnd ?? 0];
    if (event.type === 'compositionupdate') {
      binding.composition = { start: binding.composition?.start ?? start, text: (event as CompositionEvent).data };
      // The value has not changed yet. An `input` event follows when it has.
      return;
    }
    if (event.type === 'compositionend') binding.composition = undefined;
    const { id, revision, composition } = binding;
    const [anchor, caret] = selectionDirection === 'backward' ? [end, start] : [start, end];
    page.send({ type: 'field', id, value, anchor, caret, preedit: preeditRange(composition, value, caret), revision });
  };

  // In the capture phase, the stage learns of the selection before it gets the key.
  for (const type of FIELD_EVENTS) page.listen(page.window.document, type, readField, { capture: true });

  page.commandHandlers.field = ({ id, state }) => {
    if (state) states.set(id, state);
    else states.delete(id);
    writeField(id);
  };
  const updateMirror = page.commandHandlers.mirror;
  page.commandHandlers.mirror = (command) => {
    const removed = command.removed.flatMap((id) => elements.get(id) ?? []);
    updateMirror?.(command);
    for (const element of removed) bindings.delete(element);
    for (const { id } of command.nodes) writeField(id);
  };
}
