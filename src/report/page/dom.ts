export function all<T extends Element = HTMLElement>(parent: ParentNode, selector: string): T[] {
  return [...parent.querySelectorAll<T>(selector)];
}

export function one<T extends Element = HTMLElement>(parent: ParentNode, selector: string): T {
  return parent.querySelector<T>(selector)!;
}

/** The number of the node whose symbol or list entry the element is, or is in. */
export function nodeOf(element: Element): number {
  return Number(element.closest<HTMLElement>('[data-node]')!.dataset.node);
}

export function nodesIn(group: Element): number[] {
  return all(group, '[data-node]').map(nodeOf);
}
