import { InvalidValue } from '../../core/problems.js';

export const NAMESPACES = {
  protocol: 'urn:oasis:names:tc:SAML:2.0:protocol',
  assertion: 'urn:oasis:names:tc:SAML:2.0:assertion',
  metadata: 'urn:oasis:names:tc:SAML:2.0:metadata',
  signature: 'http://www.w3.org/2000/09/xmldsig#',
  encryption: 'http://www.w3.org/2001/04/xmlenc#',
  encryption11: 'http://www.w3.org/2009/xmlenc11#',
};

type Namespace = keyof typeof NAMESPACES;

interface DomNode {
  readonly nodeType: number;
  readonly namespaceURI: string | null;
  readonly localName: string;
  readonly textContent: string | null;
  readonly childNodes: ArrayLike<DomNode> | null;
  getAttribute(name: string): string | null;
  setAttribute(name: string, value: string): void;
  removeChild(child: DomNode): void;
  toString(): string;
}

export interface XmlParser {
  parseFromString(text: string, type: string): { documentElement: unknown } | undefined;
}

const ELEMENT = 1;
const DEEPEST = 32;

/** An element, known by its namespace and never by its prefix. */
export class XmlElement {
  private constructor(private readonly node: DomNode) {}

  /** Throws `InvalidValue`. */
  static parse(text: string, parser: XmlParser): XmlElement {
    if (/<!(DOCTYPE|ENTITY)/i.test(text)) throw new InvalidValue('has a DTD, which SAML does not allow.');
    const root = parser.parseFromString(text.replace(/^[\uFEFF\s]+/, '') || ' ', 'text/xml')?.documentElement as
      | DomNode
      | null
      | undefined;
    if (!root) throw new InvalidValue('is not XML.');
    const element = new XmlElement(root);
    let level = [element];
    for (let depth = 0; level.length > 0; depth++, level = level.flatMap((each) => each.elements))
      if (depth > DEEPEST) throw new InvalidValue(`is nested more than ${DEEPEST} levels deep.`);
    return element;
  }

  /** All of it, also beyond a comment. */
  get text(): string {
    return this.node.textContent?.trim() ?? '';
  }

  get name(): string {
    return this.node.localName;
  }

  is(namespace: Namespace, name: string): boolean {
    return this.node.namespaceURI === NAMESPACES[namespace] && this.node.localName === name;
  }

  /** Returns undefined for one that is missing or empty. */
  attribute(name: string): string | undefined {
    const value = this.node.getAttribute(name)?.trim();
    return value === '' ? undefined : value;
  }

  setAttribute(name: string, value: string): void {
    this.node.setAttribute(name, value);
  }

  remove(child: XmlElement): void {
    this.node.removeChild(child.node);
  }

  toXml(): string {
    return this.node.toString();
  }

  /** The elements at the end of `path`, each step of which is a child. */
  all(namespace: Namespace, ...path: string[]): XmlElement[] {
    return path.reduce<XmlElement[]>(
      (parents, name) => parents.flatMap(({ elements }) => elements.filter((each) => each.is(namespace, name))),
      [this],
    );
  }

  /** This one and all below it. */
  descendants(): XmlElement[] {
    return [this, ...this.elements.flatMap((each) => each.descendants())];
  }

  private get elements(): XmlElement[] {
    return Array.from(this.node.childNodes ?? [])
      .filter(({ nodeType }) => nodeType === ELEMENT)
      .map((node) => new XmlElement(node));
  }
}
