/** All that the menus show and change. It outlasts the screens, which are made as they open. */
export const createProfile = () => ({
  name: 'Wren',
  gold: 1500,
  owned: new Set<string>(),
  volume: 80,
  effects: 60,
  music: true,
  subtitles: false,
  difficulty: 'Normal',
  keys: { ...DEFAULT_KEYS },
});

/** The `code` of each action's key. */
export const DEFAULT_KEYS: Readonly<Record<string, string>> = {
  Forward: 'KeyW',
  Back: 'KeyS',
  Left: 'KeyA',
  Right: 'KeyD',
  Jump: 'Space',
  Crouch: 'KeyC',
  Sprint: 'ShiftLeft',
  Use: 'KeyE',
  Lantern: 'KeyF',
  Map: 'KeyM',
  Bag: 'KeyI',
};
