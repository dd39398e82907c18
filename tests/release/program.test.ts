/** What was written for the release keeps working. */
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadScript } from 'troupe-engine';
import { expect, test } from 'vitest';
import { pointer } from '../input/devices.ts';
import { compileAsUser } from '../manual/compiling.ts';
import { textStage } from '../text/measuring.ts';
import { play, Shelves, Unit } from './program.ts';
import { scratchFolder } from './record.ts';

const scene = (name: string) => readFileSync(new URL(`scenes/${name}`, import.meta.url));

test('a program with subclasses compiles against the published types', () => {
  const folder = scratchFolder();
  copyFileSync(new URL('program.ts', import.meta.url), join(folder, 'program.ts'));
  expect(compileAsUser(folder)).toEqual([]);
});

test('a program with subclasses runs, and their members stay their own', async () => {
  expect(play(await textStage({ width: 200, height: 200 }))).toEqual({
    first: [0.5, 100, 'idle', false, 3, [['gold', 7]]],
    second: [{ x: 0, y: 30, width: 20, height: 20 }, 0.5, 0, [50]],
    score: ['12 points', 3, 'still', 'compact', 40, 45],
    shelves: [60, ['kept'], true],
    beside: 40,
    halo: ['long', -6],
    sag: ['mine', 120],
    pull: [['begin true'], 50],
    countdown: [[2, 1], true, 'waiting', true],
    scout: [20, true],
  });
});

test('a menu in strict JSON opens, is laid out, and follows a click', async () => {
  const stage = await textStage();
  let starts = 0;
  const script = loadScript(stage, scene('menu.json'), { handlers: { start: () => starts++ } });
  const [title, play, quit, hint] = ['title', 'play', 'quit', 'hint'].map((id) => script.get(id));
  expect(script.ids).toEqual(['look', 'menu', 'title', 'play', 'quit', 'hint']);
  expect([title.text, title.spans[0].fontWeight, title.color]).toEqual(['Farlands', 'bold', '#f3ecdf']);
  expect([play.backgroundColor, quit.backgroundColor, quit.effects[0].factor]).toEqual(['#2e8b57', '#ff000080', 0.5]);
  expect([play, quit, hint].map(({ allocation }) => Object.values(allocation))).toEqual([
    [0, 32, 160, 40],
    [96, 82, 60, 20],
    [90, 140, 60, 20],
  ]);
  pointer(stage).down(50, 60).up();
  stage.tick(0);
  stage.tick(50);
  expect([starts, play.opacity, play.scaleX]).toEqual([1, expect.closeTo(0.6), 1.25]);
});

test("a board in the looser syntax opens with the user's classes and the older transforms", async () => {
  const stage = await textStage();
  const script = loadScript(stage, scene('board.json5'), { types: { Unit, Shelves } });
  const [list, hero, foe, cook, flag] = ['list', 'hero', 'foe', 'cook', 'flag'].map((id) => script.get(id));
  expect([hero.life, hero.box.scaleX, foe.backgroundColor]).toEqual([25, 0.25, '#3366ff']);
  expect([foe.localToStage(0, 0), cook.localToStage(0, 0)]).toEqual([
    { x: 24, y: 24 },
    { x: 0, y: 78 },
  ]);
  expect(list.maxScrollY).toBe(58);
  expect(flag.localToStage(0, 0)).toEqual({ x: expect.closeTo(210), y: expect.closeTo(80) });
  expect(flag.opacity).toBeCloseTo(0.4);
  script.get('fade').play();
  stage.tick(0);
  stage.tick(150);
  expect(foe.life).toBeCloseTo(10);
});
