// Runs in the page. WebKit's driver does not report errors, and only Chromium's reports a misused WebGL call.

const errors: string[] = [];
const contexts = new Set<WeakRef<WebGL2RenderingContext>>();

/** Starts to record uncaught exceptions, console errors and the page's WebGL contexts. */
export function recordErrors(): void {
  addEventListener('error', ({ error, message }) => errors.push(error ? `${error}\n${error.stack}` : message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(`${reason}\n${reason?.stack}`));
  console.error = (...values) => errors.push(values.join(' '));
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (...values) {
    const context = getContext.apply(this, values);
    if (context instanceof WebGL2RenderingContext) contexts.add(new WeakRef(context));
    return context;
  };
}

/** What has been recorded, and the error flag of each context. */
export function recordedErrors(): string[] {
  const live = [...contexts].map((context) => context.deref()).filter((gl) => gl && !gl.isContextLost());
  const flags = live.map((gl) => gl.getError()).filter(Boolean);
  return [...errors, ...flags.map((flag) => `WebGL error 0x${flag.toString(16)}`)];
}
