import { Actor } from 'troupe-engine';

/** A reactive, named box. */
export const box = (parent, name, [x, y, width, height], props = {}) =>
  new Actor(parent, { name, x, y, width, height, reactive: true, ...props });

/** One pointer of a headless stage. Each move takes `ms` and is followed by a frame. */
export function pointer(stage, fields = {}) {
  let at = [0, 0];
  const send = (type, more = {}) => stage.inject({ type, stageX: at[0], stageY: at[1], ...fields, ...more });
  const self = {
    down(x, y, more = {}) {
      at = [x, y];
      send('pointerdown', more);
      return self;
    },
    move(x, y, ms = 10) {
      stage.tick(ms);
      at = [x, y];
      send('pointermove');
      stage.tick(0);
      return self;
    },
    up() {
      send('pointerup');
      return self;
    },
    cancel() {
      send('pointercancel');
      return self;
    },
  };
  return self;
}

/** A finger. */
export const finger = (stage, pointerId) => pointer(stage, { pointerId, pointerType: 'touch' });

/** Presses and releases a key. Returns whether the stage used the press. */
export function press(stage, key, fields = {}) {
  const used = stage.inject({ type: 'keydown', key, ...fields });
  stage.inject({ type: 'keyup', key, ...fields });
  return used;
}

/** Who has the focus after each key. */
export const walk = (stage, keys, fields = {}) =>
  keys
    .split(' ')
    .map((key) => {
      press(stage, key, fields);
      return stage.keyFocus.name || '-';
    })
    .join('');

/** Notes "name signal" in `log` at each of these signals of some named actors or actions. */
export function record(senders, signals, log = []) {
  for (const sender of [senders].flat()) {
    for (const signal of signals.split(' ')) sender.on(signal, () => void log.push(`${sender.name} ${signal}`.trim()));
  }
  return log;
}
