import type { Page } from './page.ts';

/** The style with which the canvas covers the full-screen element. */
const FULLSCREEN_STYLE = {
  position: 'fixed',
  inset: 0,
  width: '100%',
  height: '100%',
  maxWidth: 'none',
  maxHeight: 'none',
  margin: 0,
  zIndex: 1e9,
  objectFit: 'contain',
  backgroundColor: '#000',
};

/**
 * A document's title is that of its first `title` element. Each stage puts an element of its own first, so the page's
 * own is never edited, and stages may come and go in any order.
 */
function controlTitle(page: Page): void {
  const { document } = page.window;
  const element = document.createElement('title');
  page.commandHandlers.title = ({ title }) => {
    element.text = title;
    if (title) document.head.prepend(element);
    else element.remove();
  };
  page.cleanups.push(() => element.remove());
}

/**
 * Everything outside the full-screen element is inert, and the accessibility mirror is the canvas's sibling. So it is the
 * canvas's parent that goes to full screen, and the canvas covers it.
 */
function controlFullscreen(page: Page): void {
  const { canvas } = page;
  const { document } = page.window;
  let container: Element | undefined;
  /** Exists while in full screen. An animation overrides the canvas's styles without editing them. */
  let styleOverride: Animation | undefined;
  const enter = () => {
    container = canvas.parentElement ?? (canvas.getRootNode() as ShadowRoot).host ?? canvas;
    container
      .requestFullscreen()
      .catch((error) => page.send({ type: 'fullscreen', on: false, refusal: error.message }));
  };
  const exit = () => {
    // It rejects if the user has just left full screen, which is the wanted result.
    if (styleOverride) document.exitFullscreen().catch(() => {});
  };
  page.commandHandlers.fullscreen = ({ on }) => (on ? enter() : exit());
  page.listen(document, 'fullscreenchange', () => {
    const on = !!container?.matches(':fullscreen');
    styleOverride?.cancel();
    styleOverride = on ? canvas.animate([FULLSCREEN_STYLE, FULLSCREEN_STYLE], { fill: 'forwards' }) : undefined;
    page.send({ type: 'fullscreen', on });
  });
  page.cleanups.push(() => {
    exit();
    styleOverride?.cancel();
  });
}

/** Sets the page's title, and takes the canvas to full screen and back. */
export function windowPlugin(page: Page): void {
  controlTitle(page);
  controlFullscreen(page);
}
