import { createContext, createRef, StrictMode, use, useState } from 'react';
import { Actor, ListView, Text } from 'troupe-engine/react';
import { expect, test } from 'vitest';
import { openScene } from './scene.ts';

test('a list renders the items in view within the frame, each with its own state and the contexts above', async () => {
  const { render, stage } = await openScene();
  const [Prefix, ref] = [createContext(''), createRef()];
  function Row({ index }) {
    const [first] = useState(index);
    return (
      <Text exit={{ opacity: 0 }}>
        {use(Prefix)} {first}
      </Text>
    );
  }
  const scene = (prefix) => (
    <StrictMode>
      <Prefix value={prefix}>
        <ListView
          ref={ref}
          width={200}
          height={100}
          count={1_000_000}
          itemSize={20}
          renderItem={(index) => <Row index={index} />}
        />
      </Prefix>
    </StrictMode>
  );
  const textsAt = (index) => ref.current.itemAt(index).children.map(({ text }) => text);
  render(scene('Row'));
  stage.tick(0);
  expect([textsAt(0), textsAt(4), ref.current.itemAt(0).firstChild.height]).toEqual([['Row 0'], ['Row 4'], 20]);
  const label = ref.current.itemAt(0).firstChild;
  render(scene('Rank'));
  expect(label.text).toBe('Rank 0');
  ref.current.scrollToIndex(999_999);
  stage.tick(0);
  expect(textsAt(999_999)).toEqual(['Rank 999999']);
  expect(stage.stats.actors).toBeLessThan(100);
});

test('items are measured, follow their data, and are never rendered beyond the count', async () => {
  const { render, stage } = await openScene();
  const ref = createRef();
  const tops = (rows) => {
    render(
      <ListView ref={ref} width={200} height={100} count={rows.length}>
        {(index) => <Actor height={rows[index].height} />}
      </ListView>,
    );
    stage.tick(0);
    const topOf = (index) => ref.current.itemAt(index).localToStage(0, 0).y;
    return rows.map((_, index) => topOf(index) - topOf(0));
  };
  expect(tops([{ height: 10 }, { height: 30 }, { height: 20 }])).toEqual([0, 10, 40]);
  expect(tops([{ height: 25 }, { height: 30 }, { height: 20 }])).toEqual([0, 25, 55]);
  expect(tops([{ height: 15 }, { height: 30 }])).toEqual([0, 15]);
});
