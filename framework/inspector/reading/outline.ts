import { nodesOf } from "../../dom/block.ts";
import { Region } from "../../dom/region.ts";
import { type ComponentRecord, makerOf, page } from "../recording/components.ts";
import { parentOf } from "./page-tree.ts";

/** A component's outermost nodes that are in the document. Those of a portal are elsewhere than its place. */
export function shownNodes(record: ComponentRecord): Node[] {
  const next = record.name === "Portal" ? record.life?.nextSibling : undefined;
  const away = [next, next?.nextSibling].filter((made) => made instanceof Region && makerOf(made) === record);
  return nodesOf([record.block ?? [], away as Region[]]).filter((node) => node.isConnected);
}

/** The callback of `render` has no name, and matters only if it has state. */
export const titleOf = ({ name, variables }: ComponentRecord): string =>
  name || (variables.size ? "Root" : "");

/** Numbers the nodes of a document or a shadow root. `compareDocumentPosition` is too slow for a long list. */
function numberNodes(root: Node, positions: Map<Node, number>): void {
  const walker = document.createTreeWalker(root);
  while (walker.nextNode()) positions.set(walker.currentNode, positions.size);
}

/** The components that are in the document at one moment, as a tree under `page`. */
export class Outline {
  private firstNodes = new Map<ComponentRecord, Node>();
  private innermost = new Map<Node, ComponentRecord>();
  /** The custom elements whose views are Oriel's. */
  private hosts = new Map<Node, ComponentRecord>();
  private parents = new Map<ComponentRecord, ComponentRecord>();
  private children = new Map<ComponentRecord, ComponentRecord[]>();
  private positions = new Map<Node, number>();

  constructor() {
    this.addChildren(page, page);
    for (const [record, maker] of this.parents) {
      const parent = maker === page ? this.standsIn(record) : maker;
      this.parents.set(record, parent);
      if (!this.children.has(parent)) this.children.set(parent, []);
      this.children.get(parent)!.push(record);
    }
  }

  /** Nothing owns the view of a custom element, so it goes under the component that the element is in. */
  private standsIn(record: ComponentRecord): ComponentRecord {
    const node = this.firstNodes.get(record)!;
    const maker = this.hosts.get(node) === record ? this.innermost.get(node) : undefined;
    return maker ?? this.around(parentOf(node)) ?? page;
  }

  private addChildren(record: ComponentRecord, listed: ComponentRecord): void {
    for (const child of record.children) {
      const nodes = titleOf(child) ? shownNodes(child) : [];
      for (const node of nodes) this.innermost.set(node, child);
      if (nodes.length) {
        const host = child.name.startsWith("<") ? parentOf(nodes[0]) : undefined;
        if (host) this.hosts.set(host, child);
        this.firstNodes.set(child, host ?? nodes[0]);
        this.parents.set(child, listed);
      }
      this.addChildren(child, nodes.length ? child : listed);
    }
  }

  private positionOf(record: ComponentRecord): number {
    const node = this.firstNodes.get(record)!;
    if (!this.positions.has(node)) numberNodes(node.getRootNode(), this.positions);
    return this.positions.get(node)!;
  }

  all(): ComponentRecord[] {
    return [...this.parents.keys()];
  }

  /** The innermost component that a node is in. */
  around(node: Node | undefined): ComponentRecord | undefined {
    for (; node; node = parentOf(node)) {
      const record = this.hosts.get(node) ?? this.innermost.get(node);
      if (record) return record;
    }
    return undefined;
  }

  /** From the outermost component to this one. It is empty for one that is not shown. */
  pathTo(record: ComponentRecord | undefined): ComponentRecord[] {
    const path: ComponentRecord[] = [];
    for (; record && this.parents.has(record); record = this.parents.get(record)) path.unshift(record);
    return path;
  }

  /** In document order. */
  childrenOf(record: ComponentRecord): ComponentRecord[] {
    return (this.children.get(record) ?? []).sort((a, b) => this.positionOf(a) - this.positionOf(b));
  }

  /** The document and the shadow roots that components are shown in. */
  trees(): Set<Node> {
    return new Set([document, ...[...this.innermost.keys()].map((node) => node.getRootNode())]);
  }
}
