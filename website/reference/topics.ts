import type { Export } from './exports.ts';

/** A page of the reference. */
export interface Topic {
  /** The name of its file, and of the manual's page that teaches it. */
  page: string;
  title: string;
  /** Matches the source files of its exports. */
  sources: RegExp;
}

/** The pages of the reference, in their order. An export belongs to the first that matches its file. */
export const topics: Topic[] = [
  { page: 'stage', title: 'The stage', sources: /facade\/(create-stage|stage|snapshot)|components\/page|base\/error/ },
  { page: 'actors', title: 'Actors', sources: /facade\/actor|engine\/core\// },
  {
    page: 'concepts',
    title: 'Properties and signals',
    sources: /\/objects\/|\/observable|values\/(color|length|percentage|value-type)/,
  },
  { page: 'layout', title: 'Layout', sources: /\/layout\// },
  { page: 'constraints', title: 'Constraints', sources: /\/constraints\// },
  { page: 'widgets', title: 'Widgets', sources: /\/widgets\/(?!theme\/)/ },
  { page: 'themes', title: 'Themes', sources: /\/widgets\/theme\// },
  { page: 'text', title: 'Text', sources: /facade\/text|features\/text\// },
  { page: 'assets', title: 'Assets and flipbooks', sources: /\/assets\/|flipbook/ },
  { page: 'content', title: 'Images and canvases', sources: /\/content\// },
  { page: 'shapes', title: 'Shapes', sources: /facade\/(shape|ellipse)/ },
  { page: 'effects', title: 'Effects', sources: /\/effects\// },
  { page: 'painting', title: 'Painting', sources: /\/painting\/|facade\/clone|box-shadow/ },
  { page: 'animation', title: 'Animation', sources: /\/animation\/(?!timelines\/)/ },
  { page: 'timelines', title: 'Timelines', sources: /\/timelines\// },
  { page: 'surfaces', title: 'Surfaces', sources: /\/surfaces\// },
  { page: 'input', title: 'Input', sources: /components\/input|\/(events|focus|interaction|accessibility)\// },
  { page: 'gestures', title: 'Gestures and scrolling', sources: /\/actions\/|\/scroll/ },
  { page: 'geometry', title: 'Geometry', sources: /\/geometry\// },
  { page: 'scripts', title: 'Scene files', sources: /\/script\// },
  { page: 'systems', title: 'Your own systems', sources: /\/ecs\/|components\/(phases|world)/ },
  { page: 'embedding', title: 'Workers', sources: /\/worker\// },
  { page: 'debugging', title: 'The inspector', sources: /\/inspector\// },
  { page: 'react', title: 'React', sources: /\/react\// },
];

export const topicOf = ({ file }: Export) => topics.find(({ sources }) => sources.test(file));
