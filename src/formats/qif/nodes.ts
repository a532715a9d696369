import { XmlElement } from '@rgrove/parse-xml';
import { say } from '../../core/message.js';
import { excerpt } from '../../core/words.js';
import { unreadable, withoutPrefix } from './xml.js';

export type Node = XmlElement;

/** Elements by their `id`. */
export type Table = ReadonlyMap<string, Node>;

export function nameOf(node: Node): string {
  return withoutPrefix(node.name);
}

export function childrenOf(node: Node | undefined): Node[] {
  return node?.children.filter((each) => each instanceof XmlElement) ?? [];
}

/** The first element at the end of a path of names. */
export function child(node: Node | undefined, ...path: readonly string[]): Node | undefined {
  return path.reduce(
    (parent, name) =>
      parent?.children.find((each): each is Node => each instanceof XmlElement && nameOf(each) === name),
    node,
  );
}

/** The outermost elements below `node` whose names match. QIF 2 and 3 wrap the same lists differently. */
export function descendants(node: Node | undefined, name: RegExp): Node[] {
  return childrenOf(node).flatMap((each) => (name.test(nameOf(each)) ? [each] : descendants(each, name)));
}

/** The text of a choice between an enumeration and free text. */
export function choiceOf(node: Node | undefined, name: string): string {
  return textOf(childrenOf(child(node, name))[0] ?? child(node, name));
}

/** The text at the end of a path, or '' where there is none. */
export function textOf(node: Node | undefined, ...path: readonly string[]): string {
  return child(node, ...path)?.text.trim() ?? '';
}

export function isSet(node: Node | undefined, ...path: readonly string[]): boolean {
  return /^(?:true|1)$/i.test(textOf(node, ...path));
}

export function idOf(node: Node): string {
  return node.attributes['id']?.trim() ?? '';
}

/** The id that an element refers to. One in another document is marked, so that it matches nothing here. */
export function referenceOf(node: Node | undefined, ...path: readonly string[]): string {
  const reference = child(node, ...path);
  const external = reference?.attributes['xId'];
  return external === undefined ? textOf(reference) : `${textOf(reference)}:${external}`;
}

export function referencesOf(node: Node | undefined, list: string): string[] {
  return childrenOf(child(node, list)).map((entry) => referenceOf(entry));
}

/** `Cylinder` for a CylinderFeatureNominal, and `Position` for a PositionCharacteristicActual. */
export function typeOf(node: Node): string {
  return nameOf(node).replace(/(?:Feature|Characteristic)?(?:Definition|Nominal|Item|Measurement|Actual)$/, '');
}

/** An element as a user can find it in the file: its name, within the nearest element that has an id. */
export function placeOf(node: Node): string {
  if (idOf(node)) return `<${excerpt(nameOf(node))} id="${excerpt(idOf(node))}">`;
  const own = `<${excerpt(nameOf(node))}>`;
  return node.parent instanceof XmlElement && !node.parent.isRootNode ? `${placeOf(node.parent)} ${own}` : own;
}

export function tableOf(nodes: readonly Node[]): Table {
  const table = new Map<string, Node>();
  for (const node of nodes) {
    if (table.has(idOf(node))) {
      unreadable(
        say(
          '{0}: this id is used twice, so what refers to it is unclear. Export the file again.',
          '{0}: este id aparece duas vezes, e as remissões a ele ficam ambíguas. Exporte o arquivo de novo.',
          placeOf(node),
        ),
      );
    }
    if (idOf(node)) table.set(idOf(node), node);
  }
  return table;
}

export function missing(owner: Node, name: string): never {
  unreadable(say('{0} has no <{1}>.', '{0} não tem <{1}>.', placeOf(owner), name));
}

export function dangling(owner: Node, id: string): never {
  unreadable(
    say(
      '{0} refers to id {1}, which is not in this file.',
      '{0} remete ao id {1}, que não está neste arquivo.',
      placeOf(owner),
      excerpt(id),
    ),
  );
}

/** The element that the child `name` of `owner` refers to. */
export function follow(table: Table, owner: Node, name: string): Node {
  const id = referenceOf(owner, name) || missing(owner, name);
  return table.get(id) ?? dangling(owner, id);
}
