import { Actor, FlexLayout, Shape } from 'troupe-engine';
import { Button, Dialog, Label, ScrollView, showToast, stylePart, Tooltip } from 'troupe-engine/widgets';
import type { FrontEnd } from '../front-end.ts';
import { column, grow, styledText } from '../parts.ts';

/** The outlines are drawn in a box of 24 by 24. */
const KINDS = [
  {
    kind: 'blade',
    price: 300,
    about: 'Strikes harder',
    path: 'M21 3v4L11 17l2 2-2 1-2-2-4 4-3-3 4-4-2-2 1-2 2 2L17 3z',
  },
  { kind: 'shield', price: 250, about: 'Turns a blow aside', path: 'M12 2l9 3v7q0 7-9 10-9-3-9-10V5z' },
  { kind: 'flask', price: 80, about: 'Heals once', path: 'M9 2h6v2h-1v5l6 10q1 3-2 3H6q-3 0-2-3l6-10V4H9z' },
  { kind: 'gem', price: 500, about: 'Lights the deep roads', path: 'M7 4h10l5 6-10 11L2 10z' },
];
const ELEMENTS = { Ember: ['#ffc46b', '#e0482b'], Frost: ['#c4f1ff', '#3b7fe0'], Moss: ['#c9f27d', '#2f9552'] };

const wares = Object.entries(ELEMENTS).flatMap(([element, colors], tier) =>
  KINDS.map((each) => ({ ...each, name: `${element} ${each.kind}`, price: each.price * (tier + 1), colors })),
);

const inGold = (amount: number) => `${amount.toLocaleString('en')} gold`;

async function confirm(parent: Actor, name: string, price: number): Promise<boolean> {
  const dialog = new Dialog<boolean>(parent, { title: `Buy the ${name}?` });
  new Label(dialog, { text: `It costs ${inGold(price)}.` });
  const choices = new Actor(dialog, { layout: new FlexLayout({ gap: 10, justifyContent: 'flex-end' }) });
  new Button(choices, { text: 'Cancel' }).on('clicked', () => dialog.close(false));
  new Button(choices, { text: 'Buy', variant: 'primary' }).on('clicked', () => dialog.close(true));
  const agreed = await dialog.show();
  dialog.destroy();
  return agreed === true;
}

/** Cards that wrap into as many columns as fit. */
export function buildShop(body: Actor, { profile }: FrontEnd, header: Actor): void {
  const purse = styledText(header, 'gold', { role: 'status' });
  const layout = new FlexLayout({ wrap: true, gap: 10, alignContent: 'flex-start' });
  const shelf = new ScrollView(body, { ...grow, layout, scrollMode: 'vertical', paddingRight: 16 });
  const buttons = wares.map(({ name, price, about, path, colors }) => {
    const card = stylePart(column(shelf, { placement: { grow: 1, basis: '22%' }, minWidth: 136 }), 'game-card');
    new Shape(card, { path, viewBox: [0, 0, 24, 24], height: 72, fill: `linear-gradient(160deg, ${colors})` });
    new Label(card, { text: name, textAlign: 'center' });
    const button = new Button(card);
    new Tooltip(button, { text: about, side: 'bottom' });
    button.on('clicked', async () => {
      if (!(await confirm(body, name, price))) return;
      profile.gold -= price;
      profile.owned.add(name);
      showPrices();
      header.firstChild?.focus();
      showToast(body.stage, `The ${name} is yours.`);
    });
    return button;
  });

  function showPrices(): void {
    purse.text = inGold(profile.gold);
    for (const [index, { name, price }] of wares.entries()) {
      const text = profile.owned.has(name) ? 'Owned' : inGold(price);
      const disabled = profile.owned.has(name) || price > profile.gold;
      buttons[index].set({ text, disabled, accessibleName: `${name}: ${text}` });
    }
  }
  showPrices();
}
