import { guardDepth, type SourceFile } from '@cachedprop/core';
import { MagicString } from 'magic-string';
import { decoratorsOf, field, forEachChild, type Node } from '../front-end/ast.ts';
import type { Text } from '../front-end/text.ts';
import { editsOf, type Edited } from '../maps.ts';
import { parse } from '../rewrite.ts';

/** Makes the member a getter, which keeps its decorators, and then a setter and a private field. */
function lower(member: Node, name: string, text: Text, output: MagicString): void {
  const key = field(member, 'key')!;
  const [keyStart, keyEnd] = [text.start(key), text.end(key)];
  const decorator = decoratorsOf(member).at(-1);
  const keyword = text.find('accessor', decorator ? text.end(decorator) : text.start(member));
  const annotation = field(member, 'typeAnnotation');
  const type = annotation ? text.source.slice(text.start(annotation), text.end(annotation)) : '';
  const isStatic = field<boolean>(member, 'isStatic');
  const prefix = isStatic ? 'static ' : '';

  let setterKey = text.source.slice(keyStart, keyEnd);
  if (key.type === 'Computed') {
    // The key is evaluated once. Nothing runs between the two uses, so the variable can be the file's.
    output.appendLeft(keyStart + 1, `${name} = `).append(`\nvar ${name};`);
    setterKey = `[${name}]`;
  }
  // A subclass shares the static value of the class that declares it, which may have no name.
  const owner = isStatic
    ? `let self = this; while (!(#${name} in self)) self = Object.getPrototypeOf(self);`
    : '';
  const slot = `${isStatic ? 'self' : 'this'}.#${name}`;
  const getter = `()${type} { ${owner} return ${slot}; }`;
  const setter = `set ${setterKey}(value${type}) { ${owner} ${slot} = value; }`;
  output.update(keyword, keyword + 'accessor'.length, 'get');
  output.appendLeft(keyEnd, `${getter} ${prefix}${setter} ${prefix}#${name}`);
}

/** Lowers `accessor` fields as tsc does under `experimentalDecorators`. Node cannot parse them. */
export function lowerAccessors(file: SourceFile): Edited | undefined {
  if (!/\baccessor[ \t]*[^\s.,;:=()]/.test(file.source)) return undefined;
  const { program, text } = parse(file);
  const output = new MagicString(file.source);
  let stem = '_accessor';
  while (file.source.includes(stem)) stem += '_';
  let count = 0;
  const visit = (node: Node): void => {
    if (field(node, 'declare')) return;
    if (node.type === 'AutoAccessor' && !field(node, 'isAbstract'))
      lower(node, stem + count++, text, output);
    forEachChild(node, visit);
  };
  guardDepth(file, () => visit(program));
  return editsOf(output);
}
