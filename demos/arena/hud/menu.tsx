import { useEffect, useRef } from 'react';
import { Actor, BinLayout, Button, FlexLayout, Text, Toggle } from 'troupe-engine/react';
import type * as widgets from 'troupe-engine/widgets';
import { fonts, palette } from '../../shell/palette.ts';
import { useArena } from './context.ts';

const WORDS = {
  ready: { title: 'Arena', action: 'Play' },
  paused: { title: 'Paused', action: 'Resume' },
  over: { title: 'Defeated', action: 'Play again' },
};

interface Props {
  phase: keyof typeof WORDS;
  showsTags: boolean;
  onShowsTags(shows: boolean): void;
}

/** The menu before a game, in a pause and after a defeat. Its backdrop is reactive, so no pointer reaches the game. */
export function Menu({ phase, showsTags, onShowsTags }: Props) {
  const { game } = useArena();
  const { title, action } = WORDS[phase];
  const first = useRef<widgets.Button>(null);
  useEffect(() => void first.current?.focus(), []);
  const fade = { opacity: 0, transition: { duration: 180 } };
  return (
    <Actor xExpand yExpand reactive backgroundColor={`${palette.ink}a0`} enter={fade} exit={fade}>
      <BinLayout />
      <Actor
        role="dialog"
        accessibleName={title}
        focusScope
        width="20em"
        padding="1.6em"
        cornerRadius={18}
        backgroundColor={palette.surface}
        boxShadow={`0 0 0 1px ${palette.line}, 0 18px 40px #000a`}
        pivot={[0.5, 0.5]}
        enter={{ scale: 0.85, transition: { duration: 260, easing: 'ease-out-back' } }}
      >
        <FlexLayout direction="column" gap="0.8em" />
        <Text text={title} font={`2.4em ${fonts.display}`} color={palette.text} textAlign="center" />
        <Text font={`1em ${fonts.body}`} color={palette.muted} textAlign="center" marginBottom="0.4em" wrap>
          {phase === 'ready'
            ? 'Press the ground to walk, and outlast the waves.'
            : `Wave ${game.wave}, score ${game.score}`}
        </Text>
        <Button
          ref={first}
          text={action}
          variant="primary"
          onClicked={() => (phase === 'paused' ? game.setPaused(false) : game.start())}
        />
        {phase === 'paused' && <Button text="Start again" onClicked={() => game.start()} />}
        <Toggle text="Name tags" checked={showsTags} onChange={onShowsTags} />
      </Actor>
    </Actor>
  );
}
