/** The paper's distributions of the ill-behaved nodes, by node id. */
export interface FailureModel {
  /** At most one node fails, each with its own probability. Otherwise failures are independent. */
  atMostOne: boolean;
  /** The paper's p_v, or q_O. */
  nodeFailure(id: string): number;
  /** The same object for all nodes of one organization. `failure` is the paper's r_O. */
  organization(id: string): { failure: number };
}

export function wellBehavedChance(model: FailureModel, id: string): number {
  return (1 - model.nodeFailure(id)) * (model.atMostOne ? 1 : 1 - model.organization(id).failure);
}
