import type { Fbas } from '../fbas.js';
import { complement } from '../node-set.js';
import type { Deadline } from '../search/deadline.js';
import type { Roles } from '../splitting/counting.js';
import { provenSplit, type Split } from '../splitting/guesses.js';
import { DenseSplit } from './dense-split.js';
import { flatten, isDense } from './flat.js';
import { SparseSplit } from './sparse-split.js';

/** A split of a flat network within the budget, or else the next budget to try. */
export function flatSplit(fbas: Fbas, roles: Roles, budget: number, deadline: Deadline): Split | number {
  deadline.tick();
  const flat = flatten(fbas, roles.groups, roles.honest, complement(roles.spared), roles.deleted);
  const found = new (isDense(flat) || !SparseSplit.suits(flat) ? DenseSplit : SparseSplit)(flat, roles, budget).run(
    deadline,
  );
  if (found) return provenSplit(fbas, roles, found.failing, found.first);
  const fallible = flat.members.filter(([node]) => !roles.spared[flat.nodes[node]]);
  return budget < fallible.length ? budget + 1 : Infinity;
}
