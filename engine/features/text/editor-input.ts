// The input that depends on where the lines were drawn. All other editing is the native field's.
import { isNear } from '../../../systems/input/clicks.ts';
import type { CaretPosition } from '../../../systems/text/carets.ts';
import type { ActorPointerEvent } from '../events/index.ts';
import { activate, isDisabled, latinKeyOf } from '../focus/index.ts';
import type { Editor } from './editor.ts';
import { fonts } from './fonts.ts';

const EDITING_KEY = /^(.|ArrowLeft|ArrowRight|Home|End|Backspace|Delete|Enter|Process|Dead)$/u;
const EDITING_SHORTCUT = /^([acvxyz]|\w{2,})$/i;

/** What a number of clicks selects at an offset: nothing, its word or its paragraph. A password has no words to give away. */
function unitAt({ actor }: Editor, offset: number, clicks: number): [number, number] {
  const { shown } = actor.$textView;
  if (clicks < 2) return [offset, offset];
  if (actor.password) return [0, shown.length];
  if (clicks > 2) return [shown.slice(0, offset).lastIndexOf('\n') + 1, `${shown}\n`.indexOf('\n', offset)];
  const words = actor.$world.resource(fonts).words.segment(shown);
  const [after, before] = [words.containing(offset), words.containing(offset - 1)];
  const word = !after?.isWordLike && before?.isWordLike ? before : (after ?? before);
  return word ? [word.index, word.index + word.segment.length] : [offset, offset];
}

/** A mouse or a pen selects by pressing and dragging. A finger does by tapping, so that it can still scroll. */
export function listenToPointer(editor: Editor): (() => void)[] {
  const { actor } = editor;
  let press: ActorPointerEvent | undefined;
  /** What the press has selected. */
  let origin: number[] | undefined;
  const follow = (event: ActorPointerEvent) => {
    if (event.pointerId !== press?.pointerId) return;
    const { type, stageX, stageY } = event;
    const { clickCount } = press;
    const touch = event.pointerType === 'touch';
    // While another button is held, the main one's release comes as a move.
    const isChordedRelease = event.buttons !== 0 && !(event.buttons & 1);
    const strays = type === 'pointercancel' || isChordedRelease || (touch && !isNear(event, press));
    if (strays || type === 'pointerup') press = undefined;
    const point = !strays && touch === (type === 'pointerup') && actor.stageToLocal(stageX, stageY);
    if (!point) return;
    const { offset, upstream } = actor.$textView.caretAt(point.x, point.y);
    const [start, end] = unitAt(editor, offset, clickCount);
    origin ??= [start, end];
    const [first, last] = origin;
    if (start < first) editor.select(last, start, upstream);
    else editor.select(first, Math.max(end, last), upstream);
    if (!actor.destroyed) actor.focus();
  };
  const begin = (event: ActorPointerEvent) => {
    if (event.button || event.target !== actor || isDisabled(actor)) return;
    press = event;
    origin = event.shiftKey ? [editor.anchor, editor.anchor] : undefined;
    if (event.pointerType === 'touch') return;
    event.stopPropagation();
    actor.grabPointer(event.pointerId);
    follow(event);
  };
  const later = ['pointermove', 'pointerup', 'pointercancel'] as const;
  return [actor.on('pointerdown', begin), ...later.map((type) => actor.on(type, follow))];
}

/** Moves the caret up, down, or to an end of its line. The native field breaks its lines elsewhere, so it cannot. */
function moveByLines(editor: Editor, key: string, extend: boolean): void {
  const view = editor.actor.$textView;
  const block = view.laidOut();
  const index = view.lineOf(block, editor.caret);
  const step = key === 'ArrowUp' ? -1 : +(key === 'ArrowDown');
  const goalX = editor.goalX ?? editor.actor.caretRect().x;
  const line = block.lines[index + step];
  let position: CaretPosition = { offset: step < 0 ? 0 : view.shown.length };
  if (line && step) position = view.caretAt(goalX, view.box.y + line.top - view.scrollY + 0.01);
  else if (line) {
    const end = key === 'End' ? Math.max(line.start, ...line.runs.map((run) => run.end)) : line.start;
    position = { offset: line.paragraph.offset + end, upstream: key === 'End' };
  }
  editor.select(extend ? editor.anchor : position.offset, position.offset, position.upstream);
  if (step) editor.goalX = goalX;
}

/** Keeps the keys that a field uses from its ancestors, sends `activate`, and moves by lines. */
export function listenToKeys(editor: Editor): () => void {
  const { actor } = editor;
  return actor.on('keydown', (event) => {
    if (event.target !== actor || isDisabled(actor)) return;
    if (event.isComposing) return event.stopPropagation();
    const { key } = event;
    const { oneLine } = actor.$textView;
    const command = (event.ctrlKey && !event.altKey) || event.metaKey;
    if (key === 'Enter' && actor.editable && (oneLine || command)) {
      event.preventDefault();
      activate(actor);
    } else if (event.code.startsWith('Gamepad')) {
      // The native field never hears a gamepad, so its directions are left to move the focus.
      return;
    } else if (!oneLine && !command && /^(ArrowUp|ArrowDown|Home|End)$/.test(key)) {
      event.preventDefault();
      moveByLines(editor, key, event.shiftKey);
    } else if (!EDITING_KEY.test(key) || (command && !EDITING_SHORTCUT.test(latinKeyOf(event)))) return;
    event.stopPropagation();
  });
}
