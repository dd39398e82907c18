import type { Page } from './page.ts';

const COVER = {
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

/** Sets the page's title, and takes the canvas to full screen. */
export function windowPart(page: Page): void {
  const { canvas } = page;
  const { document } = page.window;
  // The first title element counts, so stages may come and go in any order, and the page's own is never touched.
  const element = document.createElement('title');
  let holder: Element | undefined;
  let cover: Animation | undefined;
  const title = ({ title }: { title: string }) => {
    element.text = title;
    if (title) document.head.prepend(element);
    else element.remove();
  };
  const fullscreen = ({ on }: { on: boolean }) => {
    if (!on) return cover && document.exitFullscreen().catch(() => {});
    // All that is outside the full-screen element is inert, and the mirror is the canvas's sibling.
    holder = canvas.parentElement ?? (canvas.getRootNode() as ShadowRoot).host ?? canvas;
    holder.requestFullscreen().catch((error) => page.report({ type: 'fullscreen', on: false, refusal: error.message }));
  };
  Object.assign(page.commands, { title, fullscreen });
  page.listen(document, 'fullscreenchange', () => {
    const on = !!holder?.matches(':fullscreen');
    cover?.cancel();
    // An animation overrides the canvas's style without editing it.
    cover = on ? canvas.animate([COVER, COVER], { fill: 'forwards' }) : undefined;
    page.report({ type: 'fullscreen', on });
  });
  page.closing.push(() => {
    element.remove();
    fullscreen({ on: false });
    cover?.cancel();
  });
}
