// The messages between a stage and the web page around its canvas. The stage sends commands, and the page sends events.
// All of them are plain data that `postMessage` can copy, so the stage may run in a worker.

import type { BlurInput, KeyInput, PointerInput, WheelInput } from './input.ts';

/**
 * The touch movements that a stage can claim, one bit each: a slide in one of four directions, or a pinch. The browser
 * scrolls or zooms the page for any movement that the stage has not claimed.
 */
export const TouchClaim = { left: 1, right: 2, up: 4, down: 8, pinch: 16, all: 31 } as const;

/** A capability that depends on where a stage runs. Ask for it with `stage.supports`. */
export type Feature = 'drawing' | 'accessibility' | 'cursor' | 'title' | 'fullscreen' | 'touch' | 'gamepad';

/** The description of an invisible DOM element that stands for an actor in the accessibility mirror. */
export interface MirrorNode {
  /** The actor's entity. */
  id: number;
  /** The element's tag name. If it changes, the element is replaced. */
  tag: string;
  /** All of the element's attributes except `style`. */
  attributes: Record<string, string>;
  /** The attributes that name another node, such as `aria-controls`, each with that node's id. */
  relations: Record<string, number>;
  /** Whether the actor takes the focus or pointers. */
  isControl: boolean;
  /** The element's text content. */
  text: string;
  /** The CSS that places and clips the element, in percentages of the stage's size. */
  style: Record<string, string>;
}

/** A node that has moved on the stage. Its `style` has only what differs. */
export type MirrorMove = Pick<MirrorNode, 'id' | 'isControl' | 'style'>;

/** Where a node belongs in the accessibility mirror's tree. An id of 0 stands for the root, or for no sibling. */
export interface MirrorPosition {
  id: number;
  parent: number;
  previousSibling: number;
}

/** A text's value and selection. Offsets are in UTF-16 code units. */
interface FieldValue {
  value: string;
  anchor: number;
  caret: number;
  /**
   * Changes whenever the stage overwrites the native field. The field's events carry the revision that it last received,
   * so the stage can drop edits that were made to an outdated value.
   */
  revision: number;
}

/** The state that the native `input` or `textarea` behind an editable or selectable text should have. */
export interface FieldState extends FieldValue {
  readOnly: boolean;
  maxLength: number;
  /** CSS that puts the native caret near the drawn one, since an input method opens its window at the native caret. */
  style: Record<string, string>;
}

/** The value and selection of a native field after the user has changed either. */
export interface FieldChange extends FieldValue {
  /** The entity of the text. */
  id: number;
  /** The start and end of the text that an input method is composing. */
  preedit?: [number, number];
}

/** The payloads of the commands that a stage sends to its page, by `type`. */
export interface PageCommands {
  cursor: { cursor: string };
  /** Adds `TouchClaim` bits to those that the stage has claimed for the current touch. */
  touch: { claims: number };
  /**
   * The key focus has moved to the actor `id`. If the stage has the DOM focus, that goes to the actor's mirror element, or
   * to the canvas if it has none. With `takeFocus`, it goes there even from elsewhere on the page.
   */
  focus: { id: number; takeFocus: boolean; focusVisible: boolean };
  /** Changes to the accessibility mirror, to apply in the order of these fields. */
  mirror: {
    /** The ids of the nodes that are gone. */
    removed: number[];
    /** The nodes that are new or have changed. */
    nodes: MirrorNode[];
    /** The nodes of which only the box has changed. */
    moves: MirrorMove[];
    /** The nodes that may have moved in the tree. Each comes after its parent and its previous sibling. */
    positions: MirrorPosition[];
    /** Whether the browser outlines the focused element. */
    focusRing: boolean;
  };
  /** Makes a mirror node a native text field. Without a state, the node stops being one. */
  field: { id: number; state?: FieldState };
  title: { title: string };
  fullscreen: { on: boolean };
}

/** The payloads of the events that a page sends to its stage, by `type`. */
export interface PageEvents extends Record<PointerInput['type'], PointerInput>, Record<KeyInput['type'], KeyInput> {
  wheel: WheelInput;
  blur: BlurInput;
  /**
   * The DOM focus has come to the mirror node `id`, or with 0 to the canvas. `tabDirection` is 1 if it came by Tab, −1 if
   * by Shift+Tab, and otherwise 0.
   */
  focusin: { id: number; tabDirection: number };
  /** The DOM focus has left the stage for another element of the page. */
  focusout: object;
  /** The browser opens its context menu, which takes the releases of the keys that are down. */
  contextmenu: object;
  /** Assistive technology has pressed a mirror node. */
  activate: { id: number };
  field: FieldChange;
  /** `refusal` is the browser's reason for not going to full screen. */
  fullscreen: { on: boolean; refusal?: string };
}

type Messages<Payloads> = { [Type in keyof Payloads]: { type: Type } & Payloads[Type] }[keyof Payloads];

/** One message from a stage to its page. */
export type PageCommand = Messages<PageCommands>;

/** One message from a page to its stage. */
export type PageEvent = Messages<PageEvents>;
