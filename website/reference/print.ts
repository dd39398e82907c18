// Prints the reference as Markdown, one page a topic.
import type { DocComment } from './doc-comment.ts';
import type { Export, Member } from './exports.ts';
import { addressOf, findExport, isReact, linkTo } from './links.ts';
import { ownerOf, ownMembers, parentsOf } from './listing.ts';
import { type Topic, topicOf, topics } from './topics.ts';

/** The order of the exports on a page. */
const KINDS = ['class', 'function', 'constant', 'type'];

/** A default is a literal, a phrase, or both. This matches a literal at its start, and a quoted word further on. */
const LITERAL = /^(?:'[^']*'|\[.*?\]|\{\}|[\d.]+|true|false|null|Infinity)(?=$|[, ])|(?<= )'[\w-]+'/g;

const languageOf = (one: Export) => (isReact(one) ? 'tsx' : 'ts');
const byName = (a: { name: string }, b: { name: string }) => a.name.localeCompare(b.name, 'en');
const escapeHtml = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** A comment's prose, in which the names of exports are links. */
function printProse(text: string, all: Export[]): string {
  return text.replace(/\{@link ([\w.]+)\}/g, '`$1`').replace(/`([^`]+)`/g, (span, name) => {
    // A word in lower case is more often a member, as `animate` is.
    const target = /[A-Z]/.test(name) && findExport(all, name);
    return target ? linkTo(target) : span;
  });
}

function printSignatures(signatures: string[], all: Export[]): string[] {
  const withLinks = (code: string) =>
    escapeHtml(code).replace(/(?<!')\b[A-Z]\w+\b/g, (name) => {
      const target = findExport(all, name);
      return target ? `<a href="./${addressOf(target, 'html')}">${name}</a>` : name;
    });
  return signatures.map((code) => `<pre class="signature" v-pre>${withLinks(code)}</pre>`);
}

function printComment({ summary, initial, examples }: DocComment, language: string, all: Export[]): string[] {
  return [
    printProse(summary, all),
    initial ? `Default: ${printProse(initial.replace(LITERAL, '`$&`'), all)}` : '',
    ...examples.map((code) => `\`\`\`${language}\n${code}\n\`\`\``),
  ];
}

function printMember(owner: Export, member: Member, all: Export[]): string[] {
  return [
    `### ${member.name}${member.isMethod ? '()' : ''} {#${owner.name}-${member.name.replace(':', '-')}}`,
    ...printSignatures(member.signatures(), all),
    ...printComment(member.doc, languageOf(owner), all),
  ];
}

/** The line below an export's heading: what it is, where it is imported from, and where the rest of it is listed. */
function printFacts(one: Export, all: Export[]): string {
  const isComponent = isReact(one) && /^[A-Z]/.test(one.name);
  const kind = isComponent ? 'component' : one.kind;
  const parents = parentsOf(one, all).map((parent) => linkTo(parent));
  const owner = ownerOf(one, all);
  const signals = one.kind === 'class' && findExport(all, `${one.name}Signals`);
  const facts = [
    `A ${one.isValue ? kind : 'type'} of \`${one.entry}\`.`,
    owner && `Its properties are listed under ${linkTo(owner)}.`,
    parents.length > 0 && `It also has the members of ${parents.join(' and ')}.`,
    signals && `Its signals are ${linkTo(signals)}.`,
  ];
  return `${facts.filter(Boolean).join(' ')}\n{.facts}`;
}

function printExport(one: Export, all: Export[]): string[] {
  // An inherited constructor names its class's type parameter.
  const props = findExport(all, `${one.name}Props`)?.name ?? 'Props';
  const constructors = one.construct?.signatures().map((code) => code.replace(/\bProps\b/, props)) ?? [];
  // Properties come before methods. A class has too many to read through, so there they are in the order of the alphabet.
  const members = ownMembers(one, all).sort(
    (a, b) => Number(a.isMethod) - Number(b.isMethod) || (one.kind === 'class' ? byName(a, b) : 0),
  );
  return [
    `## ${one.name} {#${one.name}}`,
    printFacts(one, all),
    // What a class's properties are put together from is of no use to a reader.
    ...printSignatures(ownerOf(one, all) ? [] : one.signatures(), all),
    ...printComment(one.doc, languageOf(one), all),
    ...printSignatures(constructors, all),
    printProse(one.construct?.doc?.summary ?? '', all),
    ...members.flatMap((member) => printMember(one, member, all)),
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

/** A section with a table of the topics with their exports, for the page above the reference's folder. */
export function printIndex(all: Export[]): string {
  const rows = topics.map((topic) => {
    const links = exportsOf(topic, all)
      .filter(({ kind }) => kind !== 'type')
      .map((one) => linkTo(one, './reference'))
      .join(', ');
    return `| [${topic.title}](./reference/${topic.page}.md) | ${links} |`;
  });
  return ['## Topics', '', '| Topic | Classes, functions and constants |', '| --- | --- |', ...rows].join('\n');
}
