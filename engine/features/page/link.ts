import type { Feature, PageCommand, PageReport } from '../../../components/page.ts';
import type { World } from '../../../components/world/world.ts';
import { Page, type PagePart } from '../../../systems/page/page.ts';
import { stageOf } from '../../core/navigation.ts';

/** A page as its stage sees it. On the same thread that is the `Page` itself. */
export interface PagePort {
  features: readonly Feature[];
  /** Makes sure that a part runs. A page on another thread brings its own. */
  use(part: PagePart): unknown;
  obey(command: PageCommand): void;
  close(): void;
}

/** The stage's end of the seam with its page. */
export interface PageLink {
  /** Undefined on a stage that has no page. */
  page: PagePort | undefined;
  /** Each is given every report, and returns true if the stage has used the input. */
  receivers: ((report: PageReport) => unknown)[];
  /** Takes a report, and says whether the stage has used it. */
  receive(report: PageReport): boolean;
}

/** Joins a stage to the page of its canvas, directly, so that listeners run within the browser's own event. */
export function pageLink(world: World): PageLink {
  const link: PageLink = {
    page: undefined,
    receivers: [],
    receive(report) {
      if ('view' in report && report.view && !world.closed) {
        const { width, height } = stageOf(world);
        report.stageX *= width / report.view[0];
        report.stageY *= height / report.view[1];
      }
      return link.receivers.some((receiver) => !world.closed && receiver(report) === true);
    },
  };
  const canvas = stageOf(world)?.canvas;
  if (canvas && 'ownerDocument' in canvas) link.page = new Page(canvas, link.receive);
  world.hooks.closing.add(() => link.page?.close());
  return link;
}

/** Sends a command to the part of the page that obeys it. Without a page it does nothing. */
export function commandPage(world: World, part: PagePart, command: PageCommand): void {
  if (world.closed) return;
  const { page } = world.resource(pageLink);
  page?.use(part);
  page?.obey(command);
}
