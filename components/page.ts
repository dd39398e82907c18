// The seam between a stage and its page. Both ways it carries plain data that can be cloned, so a thread may lie between.

import type { BlurInput, KeyInput, PointerInput, WheelInput } from './input.ts';

/** What a stage may do with a touch, as bits: follow it in a direction, or pinch. The page keeps the rest. */
export const TouchUse = { left: 1, right: 2, up: 4, down: 8, pinch: 16, all: 31 } as const;

/** The `TouchUse` bit of a movement's main direction. */
export function directionOf(x: number, y: number): number {
  if (Math.abs(x) > Math.abs(y)) return x < 0 ? TouchUse.left : TouchUse.right;
  return y < 0 ? TouchUse.up : TouchUse.down;
}

/** What a stage can do where it runs. */
export type Feature = 'drawing' | 'accessibility' | 'cursor' | 'title' | 'fullscreen' | 'touch' | 'gamepad';

/** An actor as assistive technology meets it. Its id is its entity. */
export interface MirrorNode {
  id: number;
  /** The element's name. A change of it replaces the element. */
  tag: string;
  /** All of its attributes but `style`. */
  attributes: Record<string, string>;
  text: string;
  /** Its place, in percentages of the stage, and what a clip cuts from it, as CSS. */
  style: Record<string, string>;
}

/** A text's value and selection, in code units. */
interface FieldValue {
  value: string;
  anchor: number;
  caret: number;
  /** Changes whenever the stage overrules the native field, whose reports carry the last one that it has seen. */
  revision: number;
}

/** What the native field of an editable or selectable text should be like. */
export interface FieldState extends FieldValue {
  readOnly: boolean;
  maxLength: number;
  /** Puts the native caret, and with it an input method's window, near the drawn one. */
  style: Record<string, string>;
}

/** What someone has made of a native field. */
export interface FieldReport extends FieldValue {
  id: number;
  /** Where in the value an input method is composing. */
  preedit?: [number, number];
}

/** What a stage tells its page, by `type`. */
export interface PageCommands {
  cursor: { cursor: string };
  /** The `TouchUse` bits that the stage wants of the touch under way, beyond those that it has named. */
  touch: { uses: number };
  /** Which node has the keys (the canvas, for one that is not mirrored), and whether to take the page's focus. */
  focus: { id: number; take: boolean; focusVisible: boolean };
  mirror: {
    /** The nodes that are new, have changed or have moved. */
    nodes: MirrorNode[];
    /** If the tree has changed: every node's id with its parent's (0 for none), in reading order. */
    tree?: Map<number, number>;
    /** Whether the browser outlines the focused node. */
    ring: boolean;
  };
  /** Makes a node a native field or, without a state, forgets it. */
  field: { id: number; state?: FieldState };
  title: { title: string };
  fullscreen: { on: boolean };
}

/** What a page tells its stage, by `type`. */
export interface PageReports extends Record<PointerInput['type'], PointerInput>, Record<KeyInput['type'], KeyInput> {
  wheel: WheelInput;
  blur: BlurInput;
  /** The page's focus has come to a node or, with id 0, to the canvas: by Tab (1), Shift+Tab (−1) or otherwise (0). */
  focusin: { id: number; step: number };
  /** The page's focus has gone elsewhere on the page. */
  focusout: object;
  /** Assistive technology has pressed a node. */
  activate: { id: number };
  field: FieldReport;
  /** `refusal` is the browser's reason for not going to full screen. */
  fullscreen: { on: boolean; refusal?: string };
}

type Messages<Payloads> = { [Type in keyof Payloads]: { type: Type } & Payloads[Type] }[keyof Payloads];

/** One message from a stage to its page. */
export type PageCommand = Messages<PageCommands>;

/** One message from a page to its stage. */
export type PageReport = Messages<PageReports>;
