import type { ActorProps } from 'troupe-engine';
import { BinLayout, Ellipse, Shape } from 'troupe-engine/react';
import { palette } from '../../shell/palette.ts';
import { useArena } from './context.ts';
import { GLASS, RIM } from './look.ts';

/** Opens the pause menu, as Escape does. */
export function PauseButton(props: ActorProps) {
  const { game } = useArena();
  return (
    <Ellipse
      {...props}
      role="button"
      accessibleName="Pause"
      focusable={false}
      cursor="pointer"
      width="3.2em"
      height="3.2em"
      fill={GLASS}
      stroke={RIM}
      strokeWidth={2}
      styles={{ hovered: { stroke: palette.amber } }}
      onClicked={() => game.setPaused(true)}
    >
      <BinLayout />
      <Shape path="M1 0h4v14H1zM9 0h4v14H9z" viewBox="0 0 14 14" width="1.1em" height="1.1em" fill={palette.text} />
    </Ellipse>
  );
}
