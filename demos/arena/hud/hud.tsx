import { useLayoutEffect, useState } from 'react';
import { Actor, BinLayout, BoxLayout, useFrame, useStage } from 'troupe-engine/react';
import { setTheme } from 'troupe-engine/widgets';
import { ABILITIES } from '../rules/abilities.ts';
import { AbilityButton } from './ability-button.tsx';
import { useArena } from './context.ts';
import { DamageNumber } from './damage-number.tsx';
import { theme } from './look.ts';
import { Menu } from './menu.tsx';
import { Minimap } from './minimap.tsx';
import { NameTag } from './name-tag.tsx';
import { PauseButton } from './pause-button.tsx';
import { Vitals } from './vitals.tsx';

/** A slow frame is played in steps of at most this many milliseconds, and as no more than `MAX_FRAME`. */
const MAX_STEP = 25;
const MAX_FRAME = 250;

/** Everything that is drawn over the game, from back to front. */
export function Hud() {
  const { game, view } = useArena();
  const stage = useStage();
  const [showsTags, setShowsTags] = useState(true);
  useLayoutEffect(() => setTheme(stage, theme), [stage]);

  // The game moves in the stage's first phase, so that the tags follow it within the same frame.
  useFrame((elapsed) => {
    for (let left = Math.min(elapsed, MAX_FRAME); left > 0; left -= MAX_STEP)
      game.step(Math.min(left, MAX_STEP) / 1000);
    view.draw(stage.width, stage.height);
    // The HUD is measured in ems, so this one value fits it to the screen.
    const fontSize = Math.round(Math.min(24, Math.max(14, Math.min(stage.width / 56, stage.height / 42))));
    if (stage.fontSize !== fontSize) stage.fontSize = fontSize;
  }, 'input');

  return (
    <>
      <BinLayout />
      <Actor xExpand yExpand minWidth={0} minHeight={0} naturalWidth={0} naturalHeight={0}>
        {showsTags && game.monsters.map((monster) => <NameTag key={monster.id} fighter={monster} />)}
        {game.hits.map((hit) => (
          <DamageNumber key={hit.id} hit={hit} />
        ))}
      </Actor>
      <Actor xExpand yExpand margin="1em">
        <BinLayout />
        <Vitals xAlign="start" yAlign="start" />
        <Minimap xAlign="end" yAlign="start" />
        <PauseButton xAlign="end" yAlign="start" marginTop="9em" />
        <Actor xAlign="center" yAlign="end">
          <BoxLayout spacing="1em" />
          {ABILITIES.map((ability) => (
            <AbilityButton key={ability.name} ability={ability} />
          ))}
        </Actor>
      </Actor>
      {game.phase !== 'playing' && <Menu phase={game.phase} showsTags={showsTags} onShowsTags={setShowsTags} />}
    </>
  );
}
