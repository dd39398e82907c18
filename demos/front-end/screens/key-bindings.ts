import { type Actor, FlexLayout } from 'troupe-engine';
import { Button, Dialog, Label, ScrollView } from 'troupe-engine/widgets';
import type { FrontEnd } from '../front-end.ts';
import { grow, row } from '../parts.ts';
import { DEFAULT_KEYS } from '../profile.ts';

/** A key's `code` as a player would say it. */
const keyName = (code: string) => code.replace(/^(Key|Digit)/, '').replace(/(?<=[a-z])(?=[A-Z\d])/g, ' ');

/** Resolves to the code of the next key or gamepad button, or to undefined if the player cancels. */
async function askForKey(parent: Actor, action: string): Promise<string | undefined> {
  const dialog = new Dialog<string>(parent, { title: action });
  new Label(dialog, { text: 'Press a key, or a button of a gamepad.' });
  new Button(dialog, { text: 'Cancel' }).on('clicked', () => dialog.close());
  dialog.on(
    'keydown',
    (event) => {
      if (event.key === 'Escape' || event.repeat) return;
      event.preventDefault();
      event.stopPropagation();
      dialog.close(event.code);
    },
    { capture: true },
  );
  const code = await dialog.show();
  dialog.destroy();
  return code;
}

/** A row for each action, with a button that asks for its new key. */
export function buildKeyBindings(body: Actor, { profile: { keys } }: FrontEnd, header: Actor): void {
  const layout = new FlexLayout({ direction: 'column', gap: 8 });
  const view = new ScrollView(body, { ...grow, layout, scrollMode: 'vertical', padding: [4, 18] });
  const buttons = new Map<string, Button>();
  const showKeys = () => {
    for (const [action, button] of buttons) {
      button.set({ text: keyName(keys[action]), accessibleName: `${action}: ${keyName(keys[action])}` });
    }
  };
  for (const action of Object.keys(keys)) {
    const line = row(view);
    new Label(line, { ...grow, text: action });
    const button = new Button(line, { width: 150 });
    buttons.set(action, button);
    button.on('clicked', async () => {
      const code = await askForKey(body, action);
      if (!code) return;
      // An action that had this key gets the old one in exchange.
      for (const other of buttons.keys()) if (keys[other] === code) keys[other] = keys[action];
      keys[action] = code;
      showKeys();
    });
  }
  new Button(header, { text: 'Reset' }).on('clicked', () => {
    Object.assign(keys, DEFAULT_KEYS);
    showKeys();
  });
  showKeys();
}
