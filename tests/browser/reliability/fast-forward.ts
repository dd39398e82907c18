/** Runs in a page. It lets a test run animation frames without waiting for them, and without their work on the GPU. */
const pending = new Map<number, FrameRequestCallback>();
let skipped = 0;

const now = performance.now.bind(performance);
const [request, cancel] = [requestAnimationFrame, cancelAnimationFrame];

function run(id: number): void {
  const callback = pending.get(id);
  window.cancelAnimationFrame(id);
  callback?.(performance.now());
}

performance.now = () => now() + skipped;
window.requestAnimationFrame = (callback) => {
  const id = request(() => run(id));
  pending.set(id, callback);
  return id;
};
window.cancelAnimationFrame = (id) => {
  pending.delete(id);
  cancel(id);
};

// Every GL object is still made and deleted, but nothing is compiled, copied or drawn.
const gl = WebGL2RenderingContext.prototype;
const { shaderSource } = gl;
gl.shaderSource = function (shader) {
  shaderSource.call(this, shader, '#version 300 es\nvoid main() {}');
};
for (const name of Object.getOwnPropertyNames(gl)) {
  if (/^(draw(Arrays|Elements)|clear$|blit|generateMipmap|texSubImage|copyTexSubImage)/.test(name)) gl[name] = () => {};
}

/** Lets promises and React do their work. A timer would take four milliseconds. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
  });
}

/** Moves the page's clock on, and runs the frame that has been asked for. */
export async function skipToFrame(ms: number): Promise<void> {
  await nextTask();
  skipped += ms;
  for (const id of [...pending.keys()]) run(id);
  await nextTask();
}
