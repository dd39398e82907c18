import { Actor, FlexLayout, Shape, type Stage } from 'troupe-engine';
import { Button, setTheme, stylePart } from 'troupe-engine/widgets';
import { column, grow, row, styledText } from './parts.ts';
import { createProfile } from './profile.ts';
import { buildKeyBindings } from './screens/key-bindings.ts';
import { buildLeaderboard } from './screens/leaderboard.ts';
import { buildSettings } from './screens/settings.ts';
import { buildShop } from './screens/shop.ts';
import { buildTitle } from './screens/title.ts';
import { type ThemeName, themes } from './themes.ts';

/** The screens that the title leads to. Each fills the body of a panel. */
const screens = {
  Settings: buildSettings,
  'Key bindings': buildKeyBindings,
  Leaderboard: buildLeaderboard,
  Shop: buildShop,
};

export type ScreenName = keyof typeof screens;

const HILLS = ['M0 60L14 30L26 48L44 8L62 46L76 24L100 58V100H0Z', 'M0 74Q20 52 42 72T100 62V100H0Z'];

/** The game's menus. One screen exists at a time. */
export class FrontEnd {
  readonly profile = createProfile();
  readonly screenNames = Object.keys(screens) as ScreenName[];
  theme: ThemeName = 'Dark';
  onThemeChanged: (name: ThemeName) => void = () => {};
  readonly #sky: Actor;
  #screen: Actor | undefined;

  constructor(private readonly stage: Stage) {
    this.setTheme(this.theme);
    const layout = new FlexLayout({ justifyContent: 'center', alignItems: 'center' });
    this.#sky = stylePart(new Actor(stage, { width: '100%', height: '100%', padding: 12, layout }), 'game-sky');
    for (const path of HILLS) this.#addHill(path);
    this.showTitle();
  }

  setTheme(name: ThemeName): void {
    this.theme = name;
    setTheme(this.stage, themes[name]);
    this.onThemeChanged(name);
  }

  /** Shows the title, with the focus on the button that leads to a screen. */
  showTitle(from?: ScreenName): void {
    const title = this.#replaceScreen();
    buildTitle(title, this);
    if (from) title.findByName(from)?.focus();
  }

  /** Shows a screen in a panel, under its name and a way back. */
  show(name: ScreenName): void {
    const panel = stylePart(this.#replaceScreen(), 'game-panel');
    panel.set({ maxWidth: name === 'Shop' ? 1040 : 720, height: '100%', maxHeight: name === 'Settings' ? 420 : 690 });
    const header = row(panel);
    const back = new Button(header, { text: 'Back' });
    styledText(header, 'heading', {
      ...grow,
      text: name,
      role: 'heading',
      accessibleState: { level: 2 },
      wrap: true,
    });
    screens[name](column(panel, grow), this, header);
    back.on('clicked', () => this.showTitle(name));
    const stop = this.stage.on('keydown', ({ key, defaultPrevented }) => {
      if (key === 'Escape' && !defaultPrevented) this.showTitle(name);
    });
    panel.on('destroy', stop);
    back.focus();
  }

  #replaceScreen(): Actor {
    this.#screen?.destroy();
    this.#screen = column(this.#sky, { minWidth: 0, minHeight: 0 });
    this.#screen.animate({ opacity: 1, translationY: 0 }, { from: { opacity: 0, translationY: 16 }, duration: 220 });
    return this.#screen;
  }

  /** A hill is stretched over the lower half of the sky. */
  #addHill(path: string): void {
    const hill = stylePart(new Shape(this.#sky, { path, ignoreLayout: true }), 'game-hill');
    const fit = () => {
      const { width, height } = this.#sky.allocation;
      hill.set({ y: height * 0.55, scaleX: width / 100, scaleY: (height * 0.45) / 100 });
    };
    this.#sky.on('allocation-changed', fit);
    fit();
  }
}
