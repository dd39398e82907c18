import type { PageEvent } from '../../../components/page.ts';
import type { World } from '../../../components/world/world.ts';
import { Life } from '../../core/life.ts';
import type { Stage } from '../../facade/stage.ts';
import { pathOf } from '../../features/events/index.ts';
import { focus, hasVirtualTabStop, nextTabStop } from '../../features/focus/index.ts';
import { enableSystems } from '../../frame.ts';
import type { InputPrediction } from './messages.ts';

/** Tells a page on another thread ahead of time whether the stage would handle the wheel and the Tab key. */
export class InputPredictor {
  /** The prediction that the page has. */
  private readonly prediction: InputPrediction = { wheel: false, tab: false, shiftTab: false };
  /** The `tabOrderVersion` for which Tab was last predicted. */
  private tabOrderVersion = -1;

  constructor(
    private readonly stage: Stage,
    private readonly send: (prediction: InputPrediction) => void,
  ) {
    stage.$world.resource(predictorSlot).predictor = this;
    enableSystems(stage.$world, { predictTabUse });
  }

  /**
   * The stage handles Tab if it has another tab stop that way, and always while a focus scope is open. That stop may be an
   * item of a list which has no actor now. Asking the list runs its `bind`.
   */
  private predictTab(asksLists = true): void {
    const { stage } = this;
    const state = stage.$world.existing(focus);
    if (!state || stage.$life !== Life.alive) return;
    const stays = (step: number) =>
      state.scope !== stage ||
      !!nextTabStop(state, step) ||
      (asksLists && hasVirtualTabStop(state, step > 0 ? 'next' : 'previous'));
    this.update('tab', stays(1));
    this.update('shiftTab', stays(-1));
    // This comes last, since a list that was asked has shown and hidden a cell.
    this.tabOrderVersion = state.tabOrderVersion;
  }

  /** Predicts Tab in the middle of a move of the focus. No `bind` may run then, so lists are asked in the next frame. */
  followFocus(): void {
    this.predictTab(false);
    this.tabOrderVersion = -1;
    this.stage.$world.wake();
  }

  /** Predicts Tab again if the tab order has changed. */
  followTabOrder(): void {
    if (this.tabOrderVersion !== this.stage.$world.existing(focus)?.tabOrderVersion) this.predictTab();
  }

  /** Learns from an event that the stage has just received, and which is therefore in stage coordinates. */
  afterEvent(event: PageEvent, handled: boolean): void {
    if (this.stage.$world.closed) return;
    if (event.type === 'wheel') this.update('wheel', handled);
    else if (event.type === 'pointermove' && event.pointerType !== 'touch' && !event.buttons) {
      const hovered = pathOf(this.stage.actorAt(event.stageX, event.stageY));
      const hasListener = hovered.some((actor) => actor.$hasListener('wheel'));
      this.update('wheel', hasListener);
    } else if (event.type === 'keyup' || event.type === 'pointerup') this.predictTab();
  }

  private update(input: keyof InputPrediction, handled: boolean): void {
    if (this.prediction[input] === handled) return;
    this.prediction[input] = handled;
    this.send(this.prediction);
  }
}

/** Where the frame's system finds a world's predictor. */
const predictorSlot = (): { predictor?: InputPredictor } => ({});

/** Tells the page again whether the stage would handle Tab, if the tab order has changed in this frame. */
function predictTabUse(world: World): void {
  world.resource(predictorSlot).predictor?.followTabOrder();
}
