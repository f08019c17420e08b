import { all, nodesIn, one } from './dom.js';

/** Lights the arrows of the organization that has the pointer or the focus, in the graph or in the list. */
export function highlightArrows(section: Element): void {
  const graph = one(section, '.graph');
  const light = ({ target }: Event): void => {
    for (const element of all(graph, '.lit')) element.classList.remove('lit');
    const group = (target as Element).closest('.group');
    const box = group && one(graph, `[data-node="${nodesIn(group)[0]}"]`).closest('.group')!;
    graph.classList.toggle('picked', box !== null);
    if (!box) return;
    const { vertex } = box.closest<SVGElement>('[data-vertex]')!.dataset;
    for (const element of [box, ...all(graph, `[data-ends~="${vertex}"]`)]) element.classList.add('lit');
  };
  for (const type of ['pointerover', 'pointerleave', 'focusin']) section.addEventListener(type, light);
}
