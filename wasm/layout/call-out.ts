import { LayoutExchange } from '../generated/columns';

/** The JavaScript function that layout calls to run user code. See systems/layout/call-outs.ts. */
declare function serveLayout(call: i32, subject: i32, first: f64, second: f64): void;

let depth = 0;

/**
 * Whether a call out to JavaScript is running, which means that a layout is in progress further up the stack. @inline
 */
export function callingOut(): bool {
  return depth > 0;
}

/**
 * Calls out to JavaScript with one of `LayoutCall`. `values` goes through `LayoutExchange`, and the result is what
 * JavaScript leaves there. User code may edit the tree and grow the memory, so no column address survives this call.
 */
export function callOut(call: i32, subject: i32, first: f64, second: f64, values: v128): v128 {
  v128.store(LayoutExchange.valuesAt(0), values);
  depth++;
  serveLayout(call, subject, first, second);
  depth--;
  return v128.load(LayoutExchange.valuesAt(0));
}
