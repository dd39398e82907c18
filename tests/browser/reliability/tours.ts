/** For each demo, a tour that opens and closes all its screens, dialogs and scenes, and ends where it began. */
export const TOURS = {
  async arena({ press }) {
    await press('Name tags', 'Name tags', /^(Play|Resume)$/, 'Pause', 'Start again', 'Pause');
  },
  async desktop({ press, key, click }) {
    for (const view of ['Overview', 'Cover flow']) {
      await press(view);
      await key('Escape', 'Show Notes');
    }
    await click('Minimise or restore all', 'Minimise or restore all');
  },
  async 'front-end'({ press, key, chooseEach, waitFor, wait }) {
    await press('Settings', 'Sound', 'Display', 'Theme');
    await key('Escape', 'Pixel');
    await press('Back', 'Key bindings', 'Forward: W');
    await key('Escape', 'Cancel');
    await press('Back', 'Leaderboard', 'Find me', 'Back', 'Shop', 'Ember blade: 300 gold', 'Cancel', 'Back', 'Play');
    await waitFor('The game itself is yours to write.');
    await wait(5000);
    await chooseEach('Theme');
  },
  async gestures({ press }) {
    await press('Reset', 'Cancel', 'Reset', 'Yes');
  },
  async inventory({ press, key, click }) {
    await press(/Iron Helm/, 'Close');
    await key('GamepadSelect');
    await key('Escape', 'q');
    await click('Arabic, right to left', 'Arabic, right to left');
  },
  layout: ({ chooseEach }) => chooseEach('Manager'),
  motion: ({ chooseEach }) => chooseEach('Scene'),
  painting: ({ chooseEach }) => chooseEach('Show'),
  playground: ({ chooseEach, newStage }) => chooseEach('File', newStage),
  async solitaire({ click, waitFor }) {
    await click('Play it for me');
    await waitFor('Play again');
    await click('Start this deal again');
  },
  stress: ({ chooseEach, newStage }) => chooseEach('Scene', newStage),
  surfaces: ({ chooseEach, click }) => chooseEach('Surface', () => click(/^(Shake|Close or open)$/)),
  systems: ({ click }) => click('Inspect', 'Run the system', 'Run the system'),
};
