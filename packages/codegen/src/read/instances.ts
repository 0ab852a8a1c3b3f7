import ts from 'typescript';
import type { Project } from '../project/project.js';
import { bindingsIn, symbolNamedBy, type Hint } from './hint.js';

/** Tells the uses of generic types apart. `Page<Email>` and `Page<string>` are one type, and differ in their tags. */
export class Instances {
  private readonly ids = new Map<object, number>();

  constructor(private readonly project: Project) {}

  /** Text that is the same for two uses of a declaration only if they have the same schema. */
  keyOf(symbol: ts.Symbol, types: readonly ts.Type[], hint: Hint | undefined): string {
    const parameters = (symbol.declarations ?? []).flatMap((node) => [
      ...((node as Partial<ts.InterfaceDeclaration>).typeParameters ?? []),
    ]);
    if (!parameters.length) return this.idOf(symbol);
    const bindings = bindingsIn(this.project, hint, symbol);
    const written = parameters.map(({ name }) => this.spelling(bindings.get(this.project.symbolAt(name)!)));
    return [symbol, ...types].map((part) => this.idOf(part)).join() + written.join();
  }

  private idOf(thing: object): string {
    if (!this.ids.has(thing)) this.ids.set(thing, this.ids.size);
    return String(this.ids.get(thing));
  }

  private spelling(hint: Hint | undefined): string {
    if (!hint) return '()';
    const { node, bindings } = hint;
    const symbol = symbolNamedBy(this.project, node);
    if (symbol && bindings.has(symbol)) return this.spelling(bindings.get(symbol));
    const parts = [symbol ? this.idOf(symbol) : ts.SyntaxKind[node.kind]];
    // A literal may be the key that picks a property with tags.
    if (ts.isLiteralTypeNode(node)) parts.push(node.getText());
    ts.forEachChild(node, (child) => {
      if (ts.isTypeNode(child)) parts.push(this.spelling({ node: child, bindings }));
    });
    return `(${parts.join()})`;
  }
}
