import { createStage, Text } from 'troupe-engine';
import { FACES } from '../../fonts/faces.ts';

self.onmessage = async ({ data: canvas }) => {
  const { family, file } = FACES.find(({ family }) => family === 'DejaVu Sans Mono');
  self.fonts.add(await new FontFace(family, `url("/${file}")`).load());
  const stage = await createStage({ canvas, width: 200, height: 60, backgroundColor: 'white' });
  postMessage(new Text(stage, { text: '██', font: '40px "DejaVu Sans Mono"', color: 'red' }).width);
};
