// Renders a stage as a server would.
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { Stage, Text } from 'troupe-engine/react';

console.log(renderToString(createElement(Stage, { className: 'hud' }, createElement(Text, { text: 'Ready' }))));
