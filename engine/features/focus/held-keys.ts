import type { BasicInput, KeyInput } from '../../../components/input.ts';

/** The most keys that are remembered. Injected keys may never be released, and must not pile up. */
const MAX_HELD_KEYS = 64;

/** The field of a record that tells whether each modifier key is down. */
const MODIFIER_FIELDS = new Map<string, 'shiftKey' | 'ctrlKey' | 'altKey' | 'metaKey'>([
  ['Shift', 'shiftKey'],
  ['Control', 'ctrlKey'],
  ['Alt', 'altKey'],
  ['Meta', 'metaKey'],
]);

/** Whether a key record stands for a gamepad's button. */
export const isGamepadInput = ({ code }: { code?: string }): boolean => !!code?.startsWith('Gamepad');

/** An injected record may have no code, and Shift may change its key between the press and the release. */
const idOf = ({ code, key }: KeyInput) => code || key.toLowerCase();

/** Remembers the keys that are down, so that each gets one `keyup` even if the system sends none. */
export class HeldKeys {
  /** The `keydown` record of each key that is down. */
  private readonly down = new Map<string, KeyInput>();
  /** The keys that have been given a made-up `keyup`. If the real one comes after all, it is dropped. */
  private readonly releasedEarly = new Set<string>();

  /** `deliver` dispatches a made-up `keyup`. */
  constructor(private readonly deliver: (record: KeyInput) => void) {}

  /** Notes a key's press or release. Returns false if the record is a release that has been delivered already. */
  track(record: KeyInput): boolean {
    const id = idOf(record);
    const wasReleasedEarly = this.releasedEarly.delete(id);
    if (record.type === 'keyup') this.down.delete(id);
    // macOS sends no `keyup` while ⌘ is down, so a second press is the only sign of the release before it.
    else if (record.metaKey && !record.repeat) this.release(record, (held) => idOf(held) === id);
    if (!isGamepadInput(record)) this.followModifiers(record);
    if (record.type === 'keyup') return !wasReleasedEarly;
    this.releasedEarly.delete(id);
    if (this.down.size < MAX_HELD_KEYS) this.down.set(id, record);
    return true;
  }

  /** Releases the keys that the modifiers of some later input show to be up. */
  followModifiers(input: BasicInput & { type: string; key?: string }): void {
    if (!this.down.size) return;
    // A system shortcut may swallow a modifier's `keyup`, and Windows sends only one for both Shift keys.
    const isLostModifier = (held: KeyInput) => {
      const field = MODIFIER_FIELDS.get(held.key);
      return !!field && !!held[field] && !input[field];
    };
    // Any key may have gone up unseen while ⌘ was down, so all are released with it.
    const isMetaUp =
      (input.type === 'keyup' && input.key === 'Meta') ||
      [...this.down.values()].some((held) => held.key === 'Meta' && isLostModifier(held));
    const isOrdinaryKey = (held: KeyInput) => !MODIFIER_FIELDS.has(held.key) && !isGamepadInput(held);
    this.release(input, (held) => isLostModifier(held) || (isMetaUp && isOrdinaryKey(held)));
  }

  /** Releases every key, since the real releases will go elsewhere. */
  releaseAll(): void {
    this.release(undefined, () => true);
  }

  /** Sends `keyup` for some of the keys that are down, with the time and the modifiers of the input that shows it. */
  private release(cause: BasicInput | undefined, isUp: (held: KeyInput) => boolean): void {
    for (const [id, held] of [...this.down]) {
      // A listener for an earlier key may have released this one.
      if (!isUp(held) || !this.down.delete(id)) continue;
      if (this.releasedEarly.size < MAX_HELD_KEYS) this.releasedEarly.add(id);
      const { timeStamp, shiftKey, ctrlKey, altKey, metaKey } = cause ?? held;
      this.deliver({ ...held, timeStamp, shiftKey, ctrlKey, altKey, metaKey, type: 'keyup', repeat: false });
    }
  }
}
