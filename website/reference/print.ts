// Prints the reference as Markdown, one page a topic.
import type { DocComment } from './doc-comment.ts';
import type { Export, Member } from './exports.ts';
import { type Topic, topicOf, topics } from './topics.ts';

const KINDS = ['class', 'function', 'constant', 'type'];

const byName = (a: { name: string }, b: { name: string }) => a.name.localeCompare(b.name, 'en');
const escapeHtml = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const isReact = ({ entry }: Export) => entry.endsWith('/react');

/** The export of a name. React's components have the names of classes, and there the class is meant. */
const find = (all: Export[], name: string) =>
  all.find((one) => one.name === name && !isReact(one)) ?? all.find((one) => one.name === name);

const addressOf = (one: Export, extension: string) => `./${topicOf(one)?.page}.${extension}#${one.name}`;
const linkTo = (one: Export) => `[\`${one.name}\`](${addressOf(one, 'md')})`;

/** A comment's prose, in which the names of exports are links. */
function printProse(text: string, all: Export[]): string {
  return text.replace(/\{@link ([\w.]+)\}/g, '`$1`').replace(/`([^`]+)`/g, (span, name) => {
    // A word in lower case is more often a member, as `animate` is.
    const target = /[A-Z]/.test(name) && find(all, name);
    return target ? linkTo(target) : span;
  });
}

function printSignatures(signatures: string[], all: Export[]): string[] {
  const withLinks = (code: string) =>
    escapeHtml(code).replace(/(?<!')\b[A-Z]\w+\b/g, (name) => {
      const target = find(all, name);
      return target ? `<a href="${addressOf(target, 'html')}">${name}</a>` : name;
    });
  return signatures.map((code) => `<pre class="signature" v-pre>${withLinks(code)}</pre>`);
}

function printComment({ summary, initial, examples }: DocComment, language: string, all: Export[]): string[] {
  // A default is a literal, a phrase, or a literal and then a phrase.
  const withCode = initial?.replace(/^('[^']*'|\[.*?\]|\{\}|[\d.]+|true|false|null|Infinity)(?=$|[, ])/, '`$1`');
  return [
    printProse(summary, all),
    withCode ? `Default: ${withCode}` : '',
    ...examples.map((code) => `\`\`\`${language}\n${code}\n\`\`\``),
  ];
}

/** What an export has of its own, and the other exports whose members it has too. */
function ownMembers(one: Export, all: Export[]): { members: Member[]; others: Export[] } {
  const isSame = (a: Member, b: Member) =>
    a.name === b.name && (a.place === b.place || a.doc.summary === b.doc.summary);
  const covers = (outer: Export, inner: Export) =>
    inner.members.length > 0 &&
    // Of two with the same members, such as `ActorSignals` and `EllipseSignals`, the first lists them.
    (inner.members.length < outer.members.length || all.indexOf(inner) < all.indexOf(outer)) &&
    inner.members.every((member) =>
      outer.members.some(({ name, place }) => name === member.name && place === member.place),
    );
  const parts =
    one.kind === 'class'
      ? one.bases.flatMap((base) => find(all, base) ?? []).slice(0, 1)
      : all.filter((other) => other.kind === 'type' && covers(one, other));
  const others = parts.filter((part) => !parts.some((larger) => covers(larger, part)));
  let members = [...one.statics, ...one.members];
  for (const other of others) members = members.filter((member) => !other.members.some((its) => isSame(member, its)));
  // The members of `BoxLayoutProps` are listed as the properties of `BoxLayout`.
  const owner = one.name.endsWith('Props') ? find(all, one.name.replace(/Props$/, '')) : undefined;
  const listed = owner?.members.map(({ name }) => name) ?? [];
  return { members: members.filter(({ name }) => !listed.includes(name)), others };
}

function printMember(owner: Export, member: Member, all: Export[]): string[] {
  return [
    `### ${member.name}${member.isMethod ? '()' : ''} {#${owner.name}-${member.name.replace(':', '-')}}`,
    ...printSignatures(member.signatures(), all),
    ...printComment(member.doc, isReact(owner) ? 'tsx' : 'ts', all),
  ];
}

function printExport(one: Export, all: Export[]): string[] {
  const language = isReact(one) ? 'tsx' : 'ts';
  const { members, others } = ownMembers(one, all);
  const signals = one.kind === 'class' ? find(all, `${one.name}Signals`) : undefined;
  // An inherited constructor names its class's type parameter.
  const props = find(all, `${one.name}Props`)?.name ?? 'Props';
  const constructors = one.construct?.signatures().map((code) => code.replace(/\bProps\b/, props)) ?? [];
  const facts = [
    `${one.isValue ? `A ${isReact(one) && /^[A-Z]/.test(one.name) ? 'component' : one.kind}` : 'A type'} of \`${one.entry}\`.`,
    others.length > 0 ? `It also has the members of ${others.map(linkTo).join(' and ')}.` : '',
    signals ? `Its signals are ${linkTo(signals)}.` : '',
  ];
  return [
    `## ${one.name} {#${one.name}}`,
    `${facts.join(' ').trim()}\n{.facts}`,
    ...printSignatures(one.signatures(), all),
    ...printComment(one.doc, language, all),
    ...printSignatures(constructors, all),
    printProse(one.construct?.doc?.summary ?? '', all),
    ...members
      .toSorted((a, b) => Number(a.isMethod) - Number(b.isMethod))
      .flatMap((member) => printMember(one, member, all)),
  ];
}

const exportsOf = (topic: Topic, all: Export[]) =>
  all
    .filter((one) => topicOf(one) === topic)
    .sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || byName(a, b));

/** The page of a topic. */
export function printTopic(topic: Topic, all: Export[]): string {
  return [
    '---\noutline: [2, 3]\npageClass: reference\n---',
    `# ${topic.title}`,
    `This is the reference. To learn the topic, read [its page in the manual](../${topic.page}.md).`,
    ...exportsOf(topic, all).flatMap((one) => printExport(one, all)),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** A table of the topics with their exports, for the page above the reference's folder. */
export function printIndex(all: Export[]): string {
  const rows = topics.map((topic) => {
    const links = exportsOf(topic, all)
      .filter(({ kind }) => kind !== 'type')
      .map(linkTo)
      .join(', ');
    return `| [${topic.title}](./${topic.page}.md) | ${links} |`.replaceAll('](./', '](./reference/');
  });
  return ['| Topic | Classes, functions and constants |', '| --- | --- |', ...rows].join('\n');
}
