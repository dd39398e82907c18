import type { Feature, PageCommand, PageEvent } from '../../../components/page.ts';
import type { World } from '../../../components/world/world.ts';
import { Page, type PagePlugin } from '../../../systems/page/page.ts';
import { stageOf } from '../../core/navigation.ts';

/** What a stage needs of its page. On the main thread this is the `Page` itself, and in a worker it is a proxy. */
export interface PagePort {
  features: readonly Feature[];
  /** Makes sure that a plugin runs. A function cannot cross threads, so a proxy asks the page to run its own copy. */
  use(plugin: PagePlugin): unknown;
  execute(command: PageCommand): void;
  close(): void;
}

/** A stage's connection to its page. */
export interface PageLink {
  /** Undefined if the stage is headless, or draws on an `OffscreenCanvas` without a page. */
  page: PagePort | undefined;
  /** Each is called in turn with every event, until one returns true to say that it has handled the event. */
  listeners: ((event: PageEvent) => unknown)[];
  /** Passes an event from the page, or an injected one, to the listeners. Returns whether one of them handled it. */
  receive(event: PageEvent): boolean;
}

/** Converts the point of an event from the CSS pixels in which the page measured it to the stage's pixels. */
function scaleToStage(world: World, event: PageEvent): void {
  if (!('displaySize' in event) || !event.displaySize) return;
  const { width, height } = stageOf(world);
  event.stageX *= width / event.displaySize[0];
  event.stageY *= height / event.displaySize[1];
}

/** Connects a stage to its canvas's page by direct calls, so that users' listeners run within the browser's event. */
export function pageLink(world: World): PageLink {
  const link: PageLink = {
    page: undefined,
    listeners: [],
    receive(event) {
      if (!world.closed) scaleToStage(world, event);
      // Any listener may destroy the stage.
      return link.listeners.some((listener) => !world.closed && listener(event) === true);
    },
  };
  const { canvas, $pointerSource } = stageOf(world) ?? {};
  if (canvas && 'ownerDocument' in canvas) link.page = new Page(canvas, link.receive, $pointerSource);
  world.hooks.closing.add(() => link.page?.close());
  return link;
}

/** Sends a command to the page, after starting the plugin that executes it. Without a page it does nothing. */
export function sendToPage(world: World, plugin: PagePlugin, command: PageCommand): void {
  if (world.closed) return;
  const { page } = world.resource(pageLink);
  page?.use(plugin);
  page?.execute(command);
}
