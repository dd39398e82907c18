/** What a running example tells the page around its frame. */
export type Report =
  | { type: 'log' | 'error'; text: string }
  /** It has started. The size is the one that holds its actors, and `outlined` says that they paint nothing themselves. */
  | { type: 'started'; width: number; height: number; outlined: boolean };

export const report = (message: Report) => parent.postMessage(message, location.origin);

function formatValue(value: unknown): string {
  const isPlain = Array.isArray(value) || (value instanceof Object && value.constructor === Object);
  try {
    return isPlain ? JSON.stringify(value) : String(value);
  } catch {
    // JSON refuses a cycle, which whatever holds an actor has.
    return String(value);
  }
}

/** Reports what the example logs and throws. The stage catches a listener's exception, and logs it as an error. */
export function reportConsole(): void {
  for (const method of ['log', 'info', 'warn', 'error'] as const) {
    const write = console[method];
    console[method] = (...values) => {
      write(...values);
      report({ type: method === 'error' ? 'error' : 'log', text: values.map(formatValue).join(' ') });
    };
  }
  addEventListener('error', ({ message }) => report({ type: 'error', text: message }));
  addEventListener('unhandledrejection', ({ reason }) => report({ type: 'error', text: String(reason) }));
}
